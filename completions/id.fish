__shoal_complete id '
    -u --user    Print only the user
    -g --group   Print only the main group
    -G --groups  Print all groups
    -n --name    Print names for numbers
    -r --real    Print the real ID, not the effective one
    :USER
'
