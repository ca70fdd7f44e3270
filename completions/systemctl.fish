__shoal_complete systemctl '
    --user                                     Talk to your own service manager
    --system                                   Talk to that of the machine
    -H --host=(__fish_complete_user_at_hosts)  Work on another machine
    -t --type=service,socket,timer,target,mount,automount,path,device,swap,slice,scope  List only this type
    --state=active,inactive,failed,running,exited,enabled,disabled,masked  List only this state
    --failed                                   List only failed units
    -a --all                                   List inactive units too
    -p --property=                             Show only this property
    --value                                    Show values without their names
    --now                                      Start or stop it as well
    --runtime                                  Change it only until the next boot
    -f --force                                 Override what is in the way
    --no-block                                 Do not wait for the job
    -s --signal=SIGNAL                         Send this signal
    -n --lines=                                Show this many lines of the journal
    -l --full                                  Cut nothing short
    --no-pager                                 Do not page the output
    --no-legend                                Show no headings
    -q --quiet                                 Print less
    status                                     Show the state of units
    start                                      Start units
    stop                                       Stop units
    restart                                    Stop and start units
    try-restart                                Restart those that are running
    reload                                     Make units read their settings again
    reload-or-restart                          Reload, or failing that restart
    kill                                       Signal the processes of units
    enable                                     Start units at boot
    disable                                    Do not start them at boot
    reenable                                   Disable, then enable
    mask                                       Forbid units to start
    unmask                                     Allow them again
    is-active                                  Test whether units are running
    is-enabled                                 Test whether units start at boot
    is-failed                                  Test whether units have failed
    reset-failed                               Forget failures
    show                                       Print the properties of units
    cat                                        Print the files of units
    edit                                       Override the settings of units
    revert                                     Drop those overrides
    daemon-reload                              Read all unit files again
    list-units                                 List loaded units
    list-unit-files                            List installed units
    list-dependencies                          Show what a unit needs
    list-timers                                List timers
    list-sockets                               List sockets
    list-jobs                                  List pending jobs
    isolate                                    Run only this target
    get-default                                Print the target for booting
    set-default                                Choose the target for booting
    is-system-running                          Print the state of the machine
    reboot                                     Restart the machine
    poweroff                                   Turn the machine off
    suspend                                    Sleep
    hibernate                                  Save to disk and turn off
    :
'
__shoal_complete systemctl 'start|restart|status|show|cat|edit|revert|mask|reenable|is-\w+|list-dependencies|reload-or-restart' ':(__shoal_systemd_units list-unit-files)'
__shoal_complete systemctl 'stop|reload|try-restart|kill|status' ':(__shoal_systemd_units list-units --state=active)'
__shoal_complete systemctl enable ':(__shoal_systemd_units list-unit-files --state=disabled)'
__shoal_complete systemctl disable ':(__shoal_systemd_units list-unit-files --state=enabled)'
__shoal_complete systemctl unmask ':(__shoal_systemd_units list-unit-files --state=masked)'
__shoal_complete systemctl reset-failed ':(__shoal_systemd_units list-units --state=failed)'
__shoal_complete systemctl 'isolate|set-default' ':(__shoal_systemd_units list-unit-files --type=target)'
