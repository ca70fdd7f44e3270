function __fish_complete_pids --description 'Print the IDs of other processes, each with its command'
    command ps -A -o pid= -o comm= 2>/dev/null | string replace -rf '^\s*(\d+)\s+' '$1\t' | string match -v $fish_pid\t'*'
end
