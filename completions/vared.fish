complete -c vared -f -a '(__shoal_complete_variables)'
