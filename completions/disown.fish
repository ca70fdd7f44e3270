complete -c disown -f -a '(__shoal_complete_jobs)'
