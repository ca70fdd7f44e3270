complete -c help -f -a '(builtin --names)' -d Builtin
complete -c help -a '(status list-files functions | path basename -E | string match -v "_*")' -d Function
