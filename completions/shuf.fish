__shoal_complete shuf '
    -n --head-count=      Print at most this many lines
    -e --echo             Shuffle the arguments
    -i --input-range=     Shuffle the numbers LOW-HIGH
    -r --repeat           Let a line come more than once
    -o --output=FILE      Write to a file
    --random-source=FILE  Take the randomness from a file
    -z --zero-terminated  Lines end with NUL
'
