set -l columns pid,ppid,pgid,user,group,comm,args,pcpu,pmem,rss,vsz,stat,tty,time,etime,lstart,nice
__shoal_complete ps '
    -e -A                      Show every process
    -a                         Show those with a terminal, but no session leaders
    -p --pid=PID               Show this process
    --ppid=PID                 Show the children of this process
    -u --user=USER             Show those of this user
    -G --Group=GROUP           Show those of this group
    -C=(__fish_complete_proc)  Show those with this name
    -t --tty=                  Show those on this terminal
    -f                         Show more columns
    -l                         Use the long layout
    -H                         Indent children
    --forest                   Draw the tree
    -L                         Show threads
    -w                         Do not cut lines short
    --no-headers               Show no headings
    :
'
__shoal_complete ps "-o --format=(__fish_complete_list , 'string split , $columns')  Show these columns"
__shoal_complete ps "--sort=$columns  Order by this column"
