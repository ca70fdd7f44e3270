complete -c suspend -f
complete -c suspend -s f -l force -d 'Suspend even a login shell'
