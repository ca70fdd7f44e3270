complete -c bind -f
complete -c bind -s M -l mode -s m -l sets-mode -x -a '(bind --list-modes)'
complete -c bind -n __fish_is_first_token -a '(bind --key-names) ctrl- alt- shift- super-' -d Key
complete -c bind -n 'not __fish_is_first_token' -a '(bind --function-names)' -d 'Input function'
complete -c bind -n 'not __fish_is_first_token' -a '(__shoal_complete_functions)' -d Function
