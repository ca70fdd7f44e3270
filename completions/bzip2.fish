__shoal_complete bzip2 '
    -d --decompress  Decompress
    -z --compress    Compress
    -c --stdout      Write to standard output
    -k --keep        Keep the input files
    -f --force       Overwrite
    -t --test        Check for damage
    -s --small       Use less memory
    -1 --fast        Use the smallest blocks
    -9 --best        Use the largest blocks
    -q --quiet       Hide warnings
    -v --verbose     Name each file
'
