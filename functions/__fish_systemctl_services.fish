function __fish_systemctl_services --description "Print systemd's services"
    __shoal_systemd_units list-unit-files --type=service | string split --fields=1 \t
end
