__shoal_complete_apt apt-get
__shoal_complete apt-get '
    dist-upgrade  Upgrade, removing packages if need be
    check         Look for broken dependencies
'
