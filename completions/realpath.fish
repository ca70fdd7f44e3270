__shoal_complete realpath '
    -s --no-symlinks            Leave links as they are
    -e --canonicalize-existing  Every part must exist
    -m --canonicalize-missing   No part need exist
    --relative-to=DIR           Print the way from this directory
    -q --quiet                  Hide errors
    -z --zero                   End lines with NUL
'
