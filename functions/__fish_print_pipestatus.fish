# Prints nothing after success. $__fish_last_status, when the caller exports it, is the status of
# the whole job, which `not` can make differ from that of its last process.
function __fish_print_pipestatus --description 'Print the statuses of a failed pipeline' \
    --argument-names open close separator frame_color status_color
    set -l job_status $__fish_last_status $status
    set -q argv[5]
    or __shoal_complain __fish_print_pipestatus (_ "Expected at least %d arguments") 5
    or return

    # 141 is SIGPIPE, which only says that a reader had seen enough.
    contains -- $job_status[1] 0 141
    and return 0

    set -l reset "$(set_color --reset)"
    set -l names (fish_status_to_signal $argv[6..] | string join -- "$frame_color$separator$status_color")
    printf '%s' $reset $frame_color $open $status_color $names $reset $frame_color $close $reset
    if test "$job_status[1]" != "$argv[-1]"
        printf ' %s%s' $status_color $job_status[1]
    end
    printf '%s' $reset
end
