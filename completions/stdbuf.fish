__shoal_complete stdbuf '' '
    -i --input=0     Buffer standard input this way
    -o --output=0,L  Buffer standard output this way
    -e --error=0,L   Buffer standard error this way
'
__shoal_complete stdbuf ':(__shoal_complete_inner_command)'
