complete -c nextd -f
complete -c nextd -s l -l list -d 'Also show the directory history'
