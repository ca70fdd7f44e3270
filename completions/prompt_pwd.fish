complete -c prompt_pwd -f -a '(__fish_complete_directories)'
complete -c prompt_pwd -s d -l dir-length -x -d 'Shorten each folder to this many characters'
complete -c prompt_pwd -s D -l full-length-dirs -x -d 'Leave this many folders at the end whole'
complete -c prompt_pwd -s h -l help -d 'Show help'
