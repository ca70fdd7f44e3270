function __shoal_systemd_units --description 'Print units with their state: list-units or list-unit-files, and its options'
    # Asking is slow, and no unit is wanted where an option is being typed.
    string match --quiet --regex -- '^-(-[^=]*)?$' "$(commandline --current-token)"
    and return 0
    command --query systemctl
    or return
    set -l manager (commandline --current-process --tokens-expanded | string match -- --user)[1]
    command systemctl $manager --no-legend --no-pager --plain --full $argv 2>/dev/null |
        string replace --filter --regex '^(\S+)\s+(?:\S+\s+\S+\s+\S+\s+(.*)|(\S+).*)' '$1\t$2$3'
end
