__shoal_complete rmdir '
    -p --parents                Delete emptied parents too
    --ignore-fail-on-non-empty  Pass over directories that hold something
    -v --verbose                Name each directory
    :DIR
'
