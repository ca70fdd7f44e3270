__shoal_complete zstd '
    -d --decompress  Decompress
    -c --stdout      Write to standard output
    -o=FILE          Write to this file
    -k --keep        Keep the input files
    --rm             Delete the input files
    -f --force       Overwrite, and accept links
    -r               Go into directories
    -l               Show sizes
    --test           Check for damage
    --fast           Compress very quickly
    --ultra          Allow levels above 19
    --long           Look for repeats far apart
    --adapt          Fit the level to the speed of the output
    -D=FILE          Use this dictionary
    --train          Make a dictionary from samples
    -q --quiet       Hide warnings
    -v --verbose     Print more
'
