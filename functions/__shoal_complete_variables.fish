function __shoal_complete_variables --no-scope-shadowing --description 'Print the names of variables, each with its value'
    set -l __hidden '$__*'
    string match -q -- '_*' "$(commandline -ct)"; and set __hidden '$__hidden*'
    complete -C ': $' | string match -v -- $__hidden | string replace -r '^\$(\w+)/?\t[^:]*: ?' '$1\t'
end
