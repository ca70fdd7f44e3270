# The event is ENDED, STOPPED or the name of a signal. A process is named only within a pipeline.
function fish_job_summary --description 'Report a job that stopped, ended or was killed' \
    --argument-names job foreground text event meaning process_id process_name
    # The user who pressed ctrl-c knows.
    test "$event" = SIGINT -a "$foreground" = 1
    and return 0

    set text (string split \n -- $text | string join ' ' | string shorten --max=32)
    set -l report
    switch $event
        case ENDED
            set report (_ "Job %s, '%s' has ended") $job "$text"
        case STOPPED
            set report (_ "Job %s, '%s' has stopped") $job "$text"
        case '*'
            if test -n "$process_id"
                set report (_ "Process %s, '%s' from job %s, '%s' terminated by signal %s (%s)") \
                    $process_id "$process_name" $job "$text" $event "$meaning"
            else
                set report (_ "Job %s, '%s' terminated by signal %s (%s)") $job "$text" $event "$meaning"
            end
    end

    # The news may come while a command is being typed.
    status is-interactive
    and commandline --function __shoal-leave-line
    __shoal_complain (__shoal_name) $report
    status is-interactive
    and commandline --function repaint
    return 0
end
