__shoal_complete rm '
    -r -R --recursive                  Delete directories and all in them
    -d --dir                           Delete empty directories
    -f --force                         Never ask, and overlook missing files
    -i                                 Ask about each file
    -I                                 Ask once before deleting many
    --interactive[=never,once,always]  Choose when to ask
    --one-file-system                  Stay on one file system
    --preserve-root                    Refuse to delete /
    -v --verbose                       Name each file
'
