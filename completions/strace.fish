__shoal_complete strace '' '
    -p --attach=PID       Trace this process
    -f --follow-forks     Trace children too
    -e=trace=file,trace=process,trace=network,trace=signal,trace=memory  Choose what to trace
    -P --trace-path=FILE  Trace only calls on this path
    -o --output=FILE      Write to a file
    -s --string-limit=    Show this much of each string
    -c --summary-only     Only count calls and time
    -t                    Show the time of each call
    -T                    Show how long each call took
    -y                    Show the paths of descriptors
    -k --stack-traces     Show the stack at each call
    -Z --failed-only      Show only calls that fail
    -u --user=USER        Run as this user
'
__shoal_complete strace ':(__shoal_complete_inner_command)'
