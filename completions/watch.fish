__shoal_complete watch '' '
    -n --interval=    Wait this many seconds between runs
    -d --differences  Mark what changed
    -c --color        Show colours
    -t --no-title     Show no heading
    -w --no-wrap      Cut long lines
    -g --chgexit      Stop when the output changes
    -e --errexit      Stop when the command fails
    -b --beep         Beep when the command fails
    -p --precise      Keep the interval exact
    -x --exec         Run the command without a shell
'
__shoal_complete watch ':(__shoal_complete_inner_command)'
