function __fish_complete_suffix --description 'Complete files, with those that end in one of these suffixes first'
    argparse prefix= description= complete= -- $argv; or return

    set -l token "$(commandline -ct | string replace -r -- '^-[^=]*=' '')"
    set -q _flag_complete; and set token $_flag_complete
    set -l prefix "$_flag_prefix"
    string match -qr -- '^(/|~|\.\.?/)' $token; and set prefix ''

    set -l paths (__shoal_complete_files "$(string escape -n -- $prefix)$token")
    set -q paths[1]; or return 0
    set -l endings (string escape --style=regex -- $argv / | string join '|')
    set -l wanted (string match -re -- "(?:$endings)\$" $paths)
    set -l ordered (string match -v -- '*/' $wanted) (string match -- '*/' $wanted) (string match -rv -- "(?:$endings)\$" $paths)
    for path in (string replace -r -- "^$(string escape --style=regex -- $prefix)" '' $ordered)
        string join \t -- $path $_flag_description
    end
    return 0
end
