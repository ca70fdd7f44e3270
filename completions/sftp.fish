__shoal_complete_ssh_options sftp
__shoal_complete sftp '
    -P=                               Connect to this port
    -b=FILE                           Run the commands in a file
    -r                                Copy directories
    -p                                Keep times and permissions
    -a                                Resume partial transfers
    -l=                               Use at most this many kilobits a second
    :(__fish_complete_user_at_hosts)  Host
'
