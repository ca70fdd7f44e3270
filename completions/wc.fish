__shoal_complete wc '
    -l --lines            Count lines
    -w --words            Count words
    -m --chars            Count characters
    -c --bytes            Count bytes
    -L --max-line-length  Measure the widest line
    --files0-from=FILE    Read NUL-ended names from a file
'
