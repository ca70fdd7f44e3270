complete -c jobs -f -a '(__shoal_complete_jobs)'
