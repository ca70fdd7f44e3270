__shoal_complete split '
    -l --lines=             Put this many lines in each piece
    -b --bytes=             Put this many bytes in each piece
    -C --line-bytes=        Put whole lines, up to this size, in each
    -n --number=            Make this many pieces
    -d                      Name the pieces with digits
    -a --suffix-length=     Use this many characters to tell them apart
    --additional-suffix=    End each name with this
    --filter=COMMAND        Send each piece to a command
    -e --elide-empty-files  Make no empty pieces
    --verbose               Name each piece
'
