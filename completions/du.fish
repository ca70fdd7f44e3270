__shoal_complete du '
    -h --human-readable   Write sizes as 1K, 2M, 3G
    -s --summarize        Show one total for each argument
    -d --max-depth=       Show totals only this deep
    -a --all              Show files too
    -c --total            Add a grand total
    -b --bytes            Show lengths in bytes
    -k                    Count in kibibytes
    -m                    Count in mebibytes
    -B --block-size=      Count in this unit
    --apparent-size       Count lengths, not space taken
    --inodes              Count files, not space
    -t --threshold=       Hide what is smaller than this
    -S --separate-dirs    Leave subdirectories out of each total
    -L --dereference      Follow links
    -x --one-file-system  Stay on one file system
    --exclude=            Skip what matches this
    --time                Show the latest change
    -0 --null             End lines with NUL
'
