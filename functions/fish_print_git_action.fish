function fish_print_git_action --description 'Print the git operation that is under way' --argument-names git_dir
    if test -z "$git_dir"
        __shoal_git_is_near
        and set git_dir (__shoal_git_query rev-parse --git-dir)
        or return 1
    end
    set -l operation (__shoal_git_operation $git_dir)
    or return 1

    switch $operation[1]
        case REBASE-i
            printf rebase-interactive
        case REBASE-m
            printf rebase-merge
        case REBASE
            printf rebase
        case AM
            printf apply
        case AM/REBASE
            printf rebase-or-apply
        case MERGING
            printf merge
        case CHERRY-PICKING
            printf cherry-pick
            test -d $git_dir/sequencer
            and printf %s -sequence
        case REVERTING
            printf revert
            test -d $git_dir/sequencer
            and printf %s -sequence
        case BISECTING
            printf bisect
    end
    return 0
end
