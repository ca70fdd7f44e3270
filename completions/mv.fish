__shoal_complete mv '
    -i --interactive                             Ask before overwriting
    -n --no-clobber                              Never overwrite
    -f --force                                   Overwrite without asking
    -u --update                                  Move only what is newer or missing
    -b --backup[=none,numbered,existing,simple]  Keep a copy of what is overwritten
    -S --suffix=                                 End backups with this
    -t --target-directory=DIR                    Move everything into this
    -T --no-target-directory                     Treat the target as a plain name
    --strip-trailing-slashes                     Overlook a slash at the end of a source
    -v --verbose                                 Name each file
'
