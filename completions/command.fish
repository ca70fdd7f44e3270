complete -c command -f -a '(__fish_complete_command)'
