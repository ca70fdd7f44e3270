__shoal_complete sysctl '
    -w --write         Change settings
    -p --load[=FILE]   Read settings from a file
    :(__shoal_sysctl_names)
'

# On Linux the names are the files of /proc/sys, offered one level at a time.
function __shoal_sysctl_names
    if not test -d /proc/sys
        command sysctl -aN 2>/dev/null
        return
    end
    set -l folder "$(commandline --current-token | string match --regex '^[\w.-]*\.' | string replace --all . /)"
    for entry in /proc/sys/$folder*
        set -l name (string replace /proc/sys/ '' -- $entry | string replace --all / .)
        test -d $entry
        and echo $name.
        or echo $name
    end
end
