__shoal_complete comm '
    -1                    Hide lines that only the first file has
    -2                    Hide lines that only the second file has
    -3                    Hide lines that both have
    --nocheck-order       Do not check that they are sorted
    --output-delimiter=   Put this between the columns
    --total               Count each column
    -z --zero-terminated  Lines end with NUL
'
