function __shoal_history_delete --description 'Ask which of the matching history entries to delete'
    set -l found (builtin history search --null $argv | string split0)
    set -l total (count $found)
    test $total -gt 0; or return 0

    if contains -- $argv[1] -e --exact
        builtin history delete --exact --case-sensitive -- $found
        return
    end

    set -l numbers (seq $total)
    for number in $numbers
        printf '[%d] %s\n' $number $found[$number]
    end
    printf '%s\n' '' \
        (_ "Enter nothing to cancel the delete, or") \
        (_ "Enter one or more of the entry IDs or ranges like '5..12', separated by a space.") \
        (printf (_ "For example '%s'.") '7 10..15 35 788..812') \
        (_ "Enter 'all' to delete all the matching entries.") ''
    read --local --list --prompt-str (_ "Delete which entries? ") answers
    or return

    set -l chosen
    for answer in $answers
        set -l ends (string match -rg '^0*([1-9]\d{0,8})(?:\.\.0*([1-9]\d{0,8}))?$' -- $answer)
        if test "$answer" = all
            set chosen $numbers
        else if set -q ends[1]; and test $ends[1] -le $ends[-1] -a $ends[-1] -le $total
            set --append chosen $numbers[$ends[1]..$ends[-1]]
        else
            printf (_ "Ignoring invalid history entry ID \"%s\"\n") $answer
        end
    end
    if not set -q chosen[1]
        echo (_ "The history is unchanged.")
        return 0
    end
    for number in $chosen
        printf (_ "Deleting history entry %s: \"%s\"\n") $number $found[$number]
    end
    builtin history delete --exact --case-sensitive -- $found[$chosen]
end
