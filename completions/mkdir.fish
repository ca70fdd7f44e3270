__shoal_complete mkdir '
    -p --parents  Make missing parents, and accept what exists
    -m --mode=    Give it these permissions
    -v --verbose  Name each directory
    :DIR
'
