function __fish_unexpand_tilde --description 'Write the home directory in paths as a tilde'
    set -l home (string trim --right --chars=/ -- "$HOME")
    if test -z "$home"
        string join \n -- $argv
    else
        string replace --regex -- '^'(string escape --style=regex -- $home)'(?=/|$)' '~' $argv
    end
    return 0
end
