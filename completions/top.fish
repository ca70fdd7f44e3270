__shoal_complete top '
    -d --delay=                  Wait this many seconds between updates
    -n --iterations=             Stop after this many updates
    -b --batch-mode              Write plain text
    -p --pid=PID                 Show only this process
    -u --filter-only-euser=USER  Show only this user
    -o --sort-override=%CPU,%MEM,PID,TIME+,RES,COMMAND  Order by this column
    -c --cmdline-toggle          Show command lines
    -H --threads-show            Show threads
    -i --idle-toggle             Hide idle processes
    :
'
