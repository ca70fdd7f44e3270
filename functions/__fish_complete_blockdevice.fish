function __fish_complete_blockdevice --description 'Complete block devices'
    set -l token "$(commandline -ct)"
    test -n "$token"; or set token /dev/
    for path in (__shoal_complete_files $token)
        if test -b $path
            printf '%s\tBlock device\n' $path
        else if test -d $path
            printf '%s\n' $path
        end
    end
    return 0
end
