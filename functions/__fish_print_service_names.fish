function __fish_print_service_names --description 'Print the names of system services'
    if test -d /run/systemd/system
        command systemctl list-unit-files --type=service --no-legend --full 2>/dev/null | string match -rg '^(\S+)\.service\s'
    else
        set -l scripts /etc/init.d/* /etc/rc.d/*
        path filter -fx -- $scripts | path basename
    end
end
