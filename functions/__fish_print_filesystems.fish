function __fish_print_filesystems --description 'Print the names of file system types'
    begin
        printf '%s\n' apfs btrfs cifs exfat ext2 ext3 ext4 f2fs hfsplus iso9660 nfs nfs4 ntfs overlay proc squashfs sysfs tmpfs udf ufs vfat xfs zfs
        __shoal_manual_terms filesystems DESCRIPTION | string match --regex '^[a-z]\w+'
        path basename -- /lib/modules/*/kernel/fs/*/ | string match --invert --regex '^(nls|lockd|dlm|fscache|netfs|quota)$|_common$'
        test -r /proc/filesystems; and string match -r '\S+$' </proc/filesystems
    end | path sort -u
end
