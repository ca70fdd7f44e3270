function __fish_complete_subcommand --description 'Complete the command that this one runs: [--fcs-skip=N] [OPTION_WITH_VALUE]... or --commandline WORD...'
    set -l skip 1
    set -l words
    if test "$argv[1]" = --commandline
        set words $argv[2..]
    else
        if string match -q -- '--fcs-skip=*' "$argv[1]"
            set skip (string split -f 2 = -- $argv[1])
            set -e argv[1]
        end
        set words (commandline -xpc)
        while set -q words[1]
            if contains -- $words[1] $argv; and test $words[1] != --
                set -e words[1]
            else if not string match -qr -- '^-|^\w+=' $words[1]
                test $skip -le 0; and break
                set skip (math $skip - 1)
            end
            set -e words[1]
        end
        set words (string escape -- $words)
    end
    complete -C -- "$(string join ' ' -- $words "$(commandline -ct)")"
end
