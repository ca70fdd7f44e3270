__shoal_complete paste '
    -d --delimiters=      Join with these characters in turn
    -s --serial           Join the lines of each file, not across files
    -z --zero-terminated  Lines end with NUL
'
