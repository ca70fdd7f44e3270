complete -c trap -f -a 'EXIT (__shoal_complete_signals)'
complete -c trap -s l -l list-signals -d 'List the names of signals'
complete -c trap -s p -l print -d 'Show the handlers'
complete -c trap -s h -l help -d 'Show help'
