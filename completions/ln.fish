__shoal_complete ln '
    -s --symbolic                                Make a symbolic link
    -r --relative                                Write the target relative to the link
    -f --force                                   Replace what is there
    -i --interactive                             Ask before replacing
    -n --no-dereference                          Replace a link to a directory, not a file in it
    -b --backup[=none,numbered,existing,simple]  Keep a copy of what is replaced
    -L --logical                                 Link to what a symbolic link points to
    -P --physical                                Link to a symbolic link itself
    -t --target-directory=DIR                    Make the links in this
    -T --no-target-directory                     Treat the last name as the link itself
    -v --verbose                                 Name each link
'
