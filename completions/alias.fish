complete -c alias -f
complete -c alias -s s -l save -d 'Keep the alias for later sessions'
complete -c alias -s h -l help -d 'Show help'
complete -c alias -n '__fish_is_nth_token 2' -a '(__fish_complete_command)'
