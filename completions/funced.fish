complete -c funced -f -a '(__shoal_complete_functions)' -d Function
complete -c funced -s e -l editor -x -a '(__fish_complete_command)' -d 'Edit with this program'
complete -c funced -s i -l interactive -d 'Edit at the prompt'
complete -c funced -s s -l save -d 'Save the function afterwards'
complete -c funced -s h -l help -d 'Show help'
