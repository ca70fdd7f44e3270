complete -c funcsave -f -a '(__shoal_complete_functions)' -d Function
complete -c funcsave -s d -l directory -x -a '(__fish_complete_directories)' -d 'Save into this folder'
complete -c funcsave -s q -l quiet -d 'Do not say what was written'
complete -c funcsave -s h -l help -d 'Show help'
