__shoal_complete stat '
    -c --format=      Print these facts, then a newline
    --printf=         Print these facts, reading escapes
    -L --dereference  Describe what links point to
    -f --file-system  Describe the file system
    -t --terse        Print one line
'
