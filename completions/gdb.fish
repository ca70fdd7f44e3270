__shoal_complete gdb '
    --args               Pass the remaining words to the program
    -p --pid=PID         Attach to this process
    -c --core=FILE       Examine this core dump
    -x --command=FILE    Run the commands in a file
    -ex --eval-command=  Run this command
    -d --directory=DIR   Look here for sources
    --cd=DIR             Work in this directory
    --batch              Exit after the commands
    --tui                Show the source in a window
    --nx                 Read no .gdbinit
    -q --quiet           Print no banner
'
