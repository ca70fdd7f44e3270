__shoal_complete usermod '
    -g --gid=GROUP                                            Set the main group
    -G --groups=(__fish_complete_list , __fish_print_groups)  Set the further groups
    -a --append                                               Add to those groups, and leave none
    -d --home=DIR                                             Set the home directory
    -s --shell=(string match "/*" </etc/shells)               Set the login shell
    :USER
'
