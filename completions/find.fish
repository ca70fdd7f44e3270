__shoal_complete find '
    -L                                  Follow links
    -H                                  Follow only the links that are named here
    -maxdepth=                          Go at most this deep
    -mindepth=                          Test nothing shallower than this
    -depth                              Visit what is in a directory before it
    -xdev -mount                        Stay on one file system
    -regextype=posix-basic,posix-extended,egrep,emacs,awk  Choose the kind of pattern
    -name=                              The name matches this wildcard
    -iname=                             The same, in any case
    -path=                              The path matches this wildcard
    -ipath=                             The same, in any case
    -regex=                             The path matches this pattern
    -iregex=                            The same, in any case
    -lname=                             The link points at something that matches
    -type=(__shoal_find_types)          It is of this kind
    -xtype=(__shoal_find_types)         What it points to is of this kind
    -size=                              It has this size; + for more, - for less
    -empty                              It is empty
    -perm=                              It has these permissions
    -readable                           You may read it
    -writable                           You may write it
    -executable                         You may run it
    -user=USER                          This user owns it
    -group=GROUP                        This group owns it
    -nouser                             Its owner is unknown
    -nogroup                            Its group is unknown
    -mtime=                             It was changed this many days ago
    -mmin=                              It was changed this many minutes ago
    -atime=                             It was read this many days ago
    -amin=                              It was read this many minutes ago
    -ctime=                             Its status changed this many days ago
    -cmin=                              Its status changed this many minutes ago
    -newer=FILE                         It was changed later than this file
    -samefile=FILE                      It is a hard link to this file
    -links=                             It has this many hard links
    -inum=                              It has this inode number
    -fstype=(__fish_print_filesystems)  It is on this type of file system
    -not                                Invert the next test
    -a -and                             Both tests hold
    -o -or                              Either test holds
    -print                              Print the path
    -print0                             Print the path, then NUL
    -printf=                            Print in this format
    -ls                                 Print details
    -prune                              Do not go into it
    -delete                             Delete it
    -quit                               Stop searching
    -exec=COMMAND                       Run a command, up to ; or +
    -execdir=COMMAND                    The same, in the directory of the file
    -ok=COMMAND                         Ask, then run a command
'

function __shoal_find_types
    printf '%s\t%s\n' f File d Directory l 'Symbolic link' p 'Named pipe' s Socket b 'Block device' c 'Character device'
end
