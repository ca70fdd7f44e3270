__shoal_complete_ssh_options ssh
__shoal_complete ssh '' '
    -p=                                Connect to this port
    -l=USER                            Log in as this user
    -L=                                Forward a local port
    -R=                                Forward a remote port
    -D=                                Open a SOCKS proxy on this port
    -W=                                Join standard input and output to HOST:PORT
    -N                                 Run no command
    -f                                 Go to the background after logging in
    -n                                 Read nothing from standard input
    -t                                 Insist on a terminal
    -T                                 Ask for no terminal
    -X                                 Forward X11
    -Y                                 Forward X11, trusting the host
    -a                                 Do not forward the agent
    -g                                 Let other machines use forwarded ports
    -b=                                Connect from this address
    -e=                                Use this escape character
    -E=FILE                            Write the log to a file
    -M                                 Share this connection
    -S=FILE                            Use this socket for sharing
    -O=check,forward,cancel,exit,stop  Control a shared connection
    -Q=cipher,mac,kex,key,sig          List what is supported
    -G                                 Print the settings for the host
    -V                                 Show the version
    ^(__fish_complete_user_at_hosts)   Host
'
__shoal_complete ssh '.+' ':(__shoal_complete_inner_command 2)'
