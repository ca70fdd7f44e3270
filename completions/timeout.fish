__shoal_complete timeout '' '
    -s --signal=SIGNAL  Send this signal when time is up
    -k --kill-after=    Kill it if it lives this much longer
    --preserve-status   Exit as the command did, even when late
    --foreground        Let the command use the terminal
    -v --verbose        Report the signal
'
__shoal_complete timeout ':(__shoal_complete_inner_command 2)'
