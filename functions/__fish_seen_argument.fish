function __fish_seen_argument --description 'Test whether one of these options is on the command line'
    argparse --ignore-unknown s/short=+ o/old=+ l/long=+ w/windows=+ -- $argv; or return

    for word in (commandline -xpc)[2..]
        contains -- $word -$_flag_old --$_flag_long /$_flag_windows $argv; and return 0
        contains -- (string split -m 1 -f 1 = -- $word) --$_flag_long; and return 0
        set -q _flag_short[1]; or continue
        for letter in (string match -rg -- '^-([[:alnum:]?]+)$' $word | string split '')
            contains -- $letter $_flag_short; and return 0
        end
    end
    return 1
end
