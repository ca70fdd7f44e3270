complete -c builtin -f -a '(builtin --names)'
