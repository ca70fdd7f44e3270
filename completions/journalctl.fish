__shoal_complete journalctl '
    -u --unit=(__shoal_systemd_units list-unit-files)  Show this unit
    --user                          Show your own journal
    --system                        Show that of the machine
    -t --identifier=                Show this program
    -k --dmesg                      Show the kernel
    -b --boot                       Show one boot, by default this one
    --list-boots                    List the boots
    -p --priority=emerg,alert,crit,err,warning,notice,info,debug  Show this severity and worse
    -S --since=today,yesterday      Start at this time
    -U --until=now,today,yesterday  Stop at this time
    -g --grep=                      Show messages that match
    -f --follow                     Keep printing
    -n --lines=                     Show only the last so many
    -e --pager-end                  Start at the end
    -r --reverse                    Show the newest first
    -x --catalog                    Add explanations
    -o --output=short,short-iso,short-precise,verbose,json,json-pretty,cat  Choose the layout
    --utc                           Show times in UTC
    --no-pager                      Do not page the output
    -D --directory=DIR              Read the journal in here
    --disk-usage                    Show the space that it takes
    --vacuum-size=                  Shrink it to this size
    --vacuum-time=                  Delete what is older than this
    --rotate                        Start new files
    --verify                        Check for damage
    :
'
