complete -c wait -f -a '(__shoal_complete_jobs)'
