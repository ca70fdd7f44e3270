__shoal_complete mount '
    -t --types=(__fish_print_filesystems)  Use this type of file system
    -o --options=(__fish_complete_list , __shoal_mount_options)  Use these options
    -a --all                               Mount everything in fstab
    -r --read-only                         Allow no writing
    -w --rw                                Allow writing
    -B --bind                              Show a directory in a second place
    -R --rbind                             The same, with the mounts beneath it
    -M --move                              Move a mount
    -L --label=                            Find the device by its label
    -U --uuid=                             Find the device by its UUID
    -m --mkdir                             Make the mount point
    -f --fake                              Only pretend
    -v --verbose                           Explain each step
'

function __shoal_mount_options
    printf '%s\n' defaults ro rw remount bind loop noatime relatime nodev noexec nosuid sync user nofail uid= gid= umask= size=
end
