__shoal_complete truncate '
    -s --size=           Set the length, or change it with + or -
    -r --reference=FILE  Use the length of this file
    -c --no-create       Make no new files
    -o --io-blocks       Count in blocks
'
