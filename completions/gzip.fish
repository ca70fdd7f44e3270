__shoal_complete gzip '
    -d --decompress  Decompress
    -c --stdout      Write to standard output
    -k --keep        Keep the input files
    -f --force       Overwrite, and accept links
    -r --recursive   Go into directories
    -l --list        Show sizes
    -t --test        Check for damage
    -1 --fast        Compress quickly
    -9 --best        Compress tightly
    -n --no-name     Leave out name and time
    -S --suffix=     Use this extension
    --rsyncable      Suit the output to rsync
    -q --quiet       Hide warnings
    -v --verbose     Name each file
'
