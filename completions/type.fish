complete -c type -f -a '(__fish_complete_command)'
