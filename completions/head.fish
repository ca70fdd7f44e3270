__shoal_complete head '
    -n --lines=           Print this many lines; with -, all but the last so many
    -c --bytes=           Print this many bytes
    -q --quiet --silent   Print no file names
    -v --verbose          Always print file names
    -z --zero-terminated  Lines end with NUL
'
