function __fish_complete_job_pids --description "Print the process IDs of this shell's jobs, each with its command"
    for pid in (jobs -p 2>/dev/null | string match -r '^\d+$')
        printf '%s\t%s\n' $pid (jobs -c $pid)[-1]
    end
    return 0
end
