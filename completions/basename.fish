__shoal_complete basename '
    -a --multiple  Take several names
    -s --suffix=   Remove this ending too
    -z --zero      End lines with NUL
'
