__shoal_complete mktemp '
    -d --directory  Make a directory
    -p=DIR          Make it in here
    --tmpdir[=DIR]  Make it in here, or in $TMPDIR
    --suffix=       End the name with this
    -u --dry-run    Only print a name
    -q --quiet      Hide errors
'
