complete -c dirs -f
complete -c dirs -s c -d 'Empty the directory stack'
