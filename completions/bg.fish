complete -c bg -f -a '(__shoal_complete_jobs)'
