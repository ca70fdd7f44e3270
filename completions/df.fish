__shoal_complete df '
    -h --human-readable                           Write sizes as 1K, 2M, 3G
    -H --si                                       The same, in powers of 1000
    -k                                            Count in kibibytes
    -B --block-size=                              Count in this unit
    -i --inodes                                   Count inodes, not space
    -a --all                                      Include pseudo file systems
    -l --local                                    Leave out remote file systems
    -T --print-type                               Show the type of each
    -t --type=(__fish_print_filesystems)          Show only this type
    -x --exclude-type=(__fish_print_filesystems)  Leave out this type
    -P --portability                              Use the POSIX layout
    --output[=source,fstype,size,used,avail,pcent,target]  Choose the columns
    --total                                       Add a grand total
'
