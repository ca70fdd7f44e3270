__shoal_complete file '
    -b --brief            Leave out the file name
    -i --mime             Print the media type and encoding
    --mime-type           Print only the media type
    --mime-encoding       Print only the encoding
    --extension           Print the usual extensions
    -L --dereference      Follow links
    -z --uncompress       Look inside compressed files
    -s --special-files    Read devices too
    -k --keep-going       Print every match
    -f --files-from=FILE  Read the names from a file
'
