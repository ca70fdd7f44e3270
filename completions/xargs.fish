__shoal_complete xargs '' '
    -0 --null             Items end with NUL
    -d --delimiter=       Items end with this character
    -a --arg-file=FILE    Read the items from a file
    -I=                   Run once for each line, putting it in place of this
    -n --max-args=        Pass at most this many items at a time
    -L=                   Pass at most this many lines at a time
    -s --max-chars=       Keep each command under this length
    -P --max-procs=       Run this many commands at once
    -r --no-run-if-empty  Run nothing when there are no items
    -p --interactive      Ask before each command
    -t --verbose          Print each command
    -o --open-tty         Let the command read the terminal
    -x --exit             Stop when a command would be too long
'
__shoal_complete xargs ':(__shoal_complete_inner_command)'
