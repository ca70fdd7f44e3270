__shoal_complete su '
    -l --login                    Start a login shell
    -c --command=COMMAND          Run this command
    -s --shell=(test -r /etc/shells; and string match "/*" </etc/shells)  Use this shell
    -m -p --preserve-environment  Keep the environment
    -g --group=GROUP              Use this main group
    -P --pty                      Use a terminal of its own
    :USER
'
