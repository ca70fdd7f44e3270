__shoal_complete lsblk '
    -f --fs          Show file systems
    -m --perms       Show owners and permissions
    -a --all         Include empty devices
    -d --nodeps      Leave out partitions
    -p --paths       Show full paths
    -b --bytes       Count in bytes
    -l --list        Draw no tree
    -J --json        Write JSON
    -n --noheadings  Show no headings
    -o --output=(__fish_complete_list , "string split , NAME,SIZE,TYPE,FSTYPE,LABEL,UUID,MOUNTPOINT,MODEL,SERIAL")  Show these columns
    :(__fish_complete_blockdevice)
'
