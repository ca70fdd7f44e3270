__shoal_complete ss '
    -t --tcp        Show TCP sockets
    -u --udp        Show UDP sockets
    -x --unix       Show Unix sockets
    -l --listening  Show listening sockets
    -a --all        Show listening and connected sockets
    -n --numeric    Show ports as numbers
    -r --resolve    Look up host names
    -p --processes  Show who holds each
    -e --extended   Show more
    -i --info       Show the state of TCP
    -s --summary    Print totals
    -H --no-header  Show no headings
    -4 --ipv4       Keep to IPv4
    -6 --ipv6       Keep to IPv6
    :state,sport,dport,src,dst
'
