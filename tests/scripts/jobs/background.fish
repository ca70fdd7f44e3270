mkfifo gate
cat gate >/dev/null &
set pid $last_pid
function ended --on-process-exit $pid
    echo $argv[1] $argv[3]
end
function job_ended --on-job-exit $pid
    echo $argv[1]
end
test (jobs -p) = $pid; and jobs -c %1
sh -c 'echo >gate' &
wait
jobs -q; echo $status
sh -c 'exit 0' &
wait $last_pid; echo $status
function bye -e fish_exit
    echo bye
end
