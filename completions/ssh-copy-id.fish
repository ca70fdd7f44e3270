__shoal_complete ssh-copy-id '
    -i=FILE                           Copy this key
    -p=                               Connect to this port
    -f                                Copy without looking for the key there
    -n                                Only say what would be copied
    :(__fish_complete_user_at_hosts)  Host
'
