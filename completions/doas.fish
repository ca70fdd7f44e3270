__shoal_complete doas '' '
    -u=USER  Run as this user
    -s       Run a shell
    -n       Fail rather than ask
    -L       Forget the cached permission
    -C=FILE  Check this configuration file
'
__shoal_complete doas ':(__shoal_complete_inner_command)'
