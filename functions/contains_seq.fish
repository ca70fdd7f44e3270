function contains_seq --description 'Test whether the words before -- occur in a row among those after it'
    set -l print_next false
    if test "$argv[1]" = --printnext
        set print_next true
        set --erase argv[1]
    end
    set -l divider (contains --index -- -- $argv)
    and test $divider -gt 1
    or return 1

    set -l length (math $divider - 1)
    set -l wanted (string escape -- $argv[..$length])
    set -l words $argv[(math $divider + 1)..]
    while set -q words[$length]
        set -l window (string escape -- $words[..$length])
        if test "$window" = "$wanted"
            $print_next; and set -q words[$divider]
            and printf '%s\n' $words[$divider]
            return 0
        end
        set --erase words[1]
    end
    return 1
end
