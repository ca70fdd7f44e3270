function __shoal_recent_directories --description 'List visited directories that still exist, latest first'
    set -l seen $PWD
    set -l visited $dirprev $dirnext
    for directory in $visited[-1..1]
        contains -- $directory $seen
        and continue
        set --append seen $directory
        path filter --type=dir -- $directory
    end
end
