function __fish_print_mounted --description 'Print the mount points in use'
    if test -r /proc/mounts
        string split -f 2 ' ' </proc/mounts | string replace -a '\040' ' '
    else
        command mount | string match -rg ' on (.*?) (?:type |\()'
    end
    return 0
end
