__shoal_complete awk '
    -F=      Fields end at this pattern
    -v=      Set a variable, as NAME=VALUE
    -f=FILE  Run the program in a file
'
