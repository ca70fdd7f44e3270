complete -c isatty -f -a 'stdin stdout stderr'
