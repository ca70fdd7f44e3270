function fish_vcs_prompt --description 'Print the state of the repository for a prompt'
    # One search spares most directories a search for each system.
    set -q GIT_DIR; or __shoal_find_upwards .git HEAD .jj .hg _darcs .fslckout _FOSSIL_ .svn >/dev/null
    or return 1

    # Subversion is slow in a large working copy: add fish_svn_prompt here if you want it.
    fish_jj_prompt $argv
    or fish_git_prompt $argv
    or fish_hg_prompt $argv
    or fish_darcs_prompt $argv
    or fish_fossil_prompt $argv
end
