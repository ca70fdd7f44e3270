complete -c complete -f -n __fish_is_first_token -a '(__fish_complete_command)'
complete -c complete -s c -l command -s w -l wraps -x -a '(__fish_complete_command)'
complete -c complete -s p -l path -rF
