# Returns 0 if an option is present, 1 if none is, and 2 for bad arguments.
function __shoal_find_option --description 'Look for options on the command line: CALLER [-s LETTER]... [LONG]...'
    set -l caller $argv[1]
    set -l letters
    set -l long_options
    while set -e argv[1]; and set -q argv[1]
        switch $argv[1]
            case -s
                set -e argv[1]
                set -a letters (string escape --style=regex -- $argv[1] | string match -r '.+')
            case '-*'
                printf '%s: Unknown option %s\n' $caller $argv[1] >&2
                return 2
            case ''
            case '*'
                set -a long_options --$argv[1]
        end
    end

    set -l words (commandline -cpx)
    for option in $long_options
        contains -- $option $words; and return 0
    end
    # A letter also counts in the group that is being typed.
    for letter in $letters
        string match -qr -- "^-[^-]*$letter" $words (commandline -ct); and return 0
    end
    return 1
end
