complete -c fg -f -a '(__shoal_complete_jobs)'
