__shoal_complete ping '
    -c=                           Stop after this many packets
    -i=                           Wait this many seconds between them
    -W=                           Wait this many seconds for an answer
    -w=                           Stop after this many seconds
    -s=                           Send this many bytes
    -t=                           Allow this many hops
    -I=(__fish_print_interfaces)  Send from this interface
    -n                            Look up no names
    -q                            Print only the summary
    -4                            Use only IPv4
    -6                            Use only IPv6
    :HOST
'
