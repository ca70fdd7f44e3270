complete -c export -f -a '(set --export --names)=' -d Variable
