complete -c read -f -a '(__shoal_complete_variables)'
