__shoal_complete cut '
    -f --fields=          Keep these fields
    -d --delimiter=       Fields end at this character
    -c --characters=      Keep these characters
    -b --bytes=           Keep these bytes
    --complement          Keep the rest instead
    -s --only-delimited   Drop lines with no delimiter
    --output-delimiter=   Join the fields with this
    -z --zero-terminated  Lines end with NUL
'
