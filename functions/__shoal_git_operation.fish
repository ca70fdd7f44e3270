# Prints the operation that is under way, then the branch that a rebase started from and its progress.
function __shoal_git_operation --argument-names git_dir
    set -l operation
    set -l counters
    set -l state $git_dir/rebase-merge
    if test -d $state
        set operation REBASE-m
        test -f $state/interactive
        and set operation REBASE-i
        set counters msgnum end
    else if test -d $git_dir/rebase-apply
        set state $git_dir/rebase-apply
        set operation AM/REBASE
        test -f $state/applying
        and set operation AM
        test -f $state/rebasing
        and set operation REBASE
        set counters next last
    else
        for marker in MERGE_HEAD:MERGING CHERRY_PICK_HEAD:CHERRY-PICKING REVERT_HEAD:REVERTING BISECT_LOG:BISECTING
            set -l pair (string split : $marker)
            test -f $git_dir/$pair[1]
            and echo $pair[2]
            and return 0
        end
        return 1
    end

    set -l values
    for file in $state/head-name $state/$counters
        set -l line ''
        test -r $file
        and read line <$file
        set --append values (__shoal_printable $line)
    end
    printf '%s\n' $operation (string replace --regex '^refs/heads/' '' -- $values[1])
    string match --regex '^\d+/\d+$' -- $values[2]/$values[3]
    return 0
end
