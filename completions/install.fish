__shoal_complete install '
    -d --directory                               Make these directories
    -D                                           Make the missing parents of the target
    -m --mode=                                   Give it these permissions
    -o --owner=USER                              Give it this owner
    -g --group=GROUP                             Give it this group
    -p --preserve-timestamps                     Keep the times
    -C --compare                                 Leave an equal target alone
    -s --strip                                   Remove symbol tables
    -b --backup[=none,numbered,existing,simple]  Keep a copy of what is overwritten
    -t --target-directory=DIR                    Copy everything into this
    -T --no-target-directory                     Treat the target as a plain name
    -v --verbose                                 Name each file
'
