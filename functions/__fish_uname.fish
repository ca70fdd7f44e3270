function __fish_uname --description 'Print the name of the operating system'
    if not set -q __shoal_system_name[1]
        # Asking /proc saves starting a program, and works with an empty $PATH.
        if test -r /proc/sys/kernel/ostype
            read --global __shoal_system_name </proc/sys/kernel/ostype
        else
            set -g __shoal_system_name (command uname)
        end
    end
    echo $__shoal_system_name
end
