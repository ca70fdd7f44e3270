__shoal_complete gunzip '
    -c --stdout     Write to standard output
    -k --keep       Keep the input files
    -f --force      Overwrite, and accept links
    -r --recursive  Go into directories
    -l --list       Show sizes
    -t --test       Check for damage
    -v --verbose    Name each file
'
complete gunzip --no-files --keep-order --arguments='(__fish_complete_suffix .gz .tgz)'
