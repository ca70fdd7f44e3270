__shoal_complete ip '' '
    -4           Keep to IPv4
    -6           Keep to IPv6
    -brief       One line for each entry
    -color       Colour the output
    -json        Write JSON
    -pretty      Indent the JSON
    -details     Show more
    -statistics  Show counters
    -netns=      Work in this namespace
    address      Addresses of interfaces
    link         Interfaces
    route        Routing tables
    rule         Routing policy
    neighbor     Neighbours on the local network
    netns        Network namespaces
    tunnel       Tunnels over IP
    monitor      Watch for changes
'
__shoal_complete ip 'a\w*|l\w*|r\w*|nei\w*|n' '
    show    List them
    add     Add one
    delete  Remove one
    :
'
__shoal_complete ip 'a\w*|r|ro\w*|nei\w*|n' '
    replace  Add or change one
    flush    Remove all that match
'
__shoal_complete ip 'r|ro\w*' 'get  Show the route to an address'
__shoal_complete ip 'l\w*' 'set  Change an interface'
__shoal_complete ip netns '
    list    List the namespaces
    add     Make a namespace
    delete  Remove a namespace
    exec    Run a command in a namespace
'
__shoal_complete ip '.* (dev|master)|(a|l)\w* (show|set|delete)' '^(__fish_print_interfaces)  Interface'
__shoal_complete ip 'l\w* set (dev )?(?!dev$)\S+' '^up,down,mtu,name,address,master,nomaster,netns'
__shoal_complete ip '(a|r)\w* (add|delete|replace) \S+' '^dev,via,metric,scope'
