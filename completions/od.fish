__shoal_complete od '
    -A --address-radix=d,o,x,n  Write offsets in this base
    -t --format=a,c,d1,d2,d4,o1,u1,u4,x1,x1z,x2,x4  Show the data this way
    -c                          Show characters
    -b                          Show bytes in octal
    -x                          Show pairs of bytes in hexadecimal
    -j --skip-bytes=            Start this far in
    -N --read-bytes=            Stop after this many bytes
    -w --width[=]               Put this many bytes on a line
    -v --output-duplicates      Show repeated lines too
    --endian=big,little         Use this byte order
'
