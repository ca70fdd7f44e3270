__shoal_complete which '
    -a  Print every match
    :COMMAND
'
