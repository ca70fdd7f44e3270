function __fish_print_interfaces --description 'Print the names of network interfaces'
    if test -d /sys/class/net
        set -l interfaces /sys/class/net/*/
        path basename -- $interfaces
    else if command -q ifconfig
        command ifconfig -l | string split -n ' '
    end
end
