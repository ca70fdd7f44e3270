complete -c functions -f -a '(__shoal_complete_functions)' -d Function
complete -c functions -s t -l handlers-type -x -a 'signal variable exit job-id generic'
