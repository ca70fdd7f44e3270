function fish_vcs_prompt --description 'Print the state of the repository for a prompt'
    # Subversion is slow in a large working copy: add fish_svn_prompt here if you want it.
    fish_jj_prompt $argv
    or fish_git_prompt $argv
    or fish_hg_prompt $argv
    or fish_darcs_prompt $argv
    or fish_fossil_prompt $argv
end
