function __fish_git_files --description 'Print the files that git sees in the named states'
    set -l states (string replace --regex '^(added|renamed|copied|all-staged|.*-staged.*)$' staged -- $argv |
        string match --regex '^(?:staged|modified|deleted|unmerged|untracked)$' | path sort --unique)
    __shoal_git_changes $states
end
