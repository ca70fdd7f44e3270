function __fish_complete_user_at_hosts --description 'Print host names, after the user@ that has been typed'
    set -l user (commandline -ct | string match -r '^[^@]*@')
    for host in (__fish_print_hostnames)
        printf '%s\n' "$user$host"
    end
    return 0
end
