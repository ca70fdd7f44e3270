__shoal_complete umount '
    -l --lazy                              Detach now and finish when it is idle
    -f --force                             Give up on an unreachable server
    -R --recursive                         Unmount what is beneath it too
    -a --all                               Unmount everything
    -t --types=(__fish_print_filesystems)  Keep to this type
    -r --read-only                         Failing that, make it read-only
    -v --verbose                           Explain each step
    :(__fish_print_mounted)                Mount point
'
