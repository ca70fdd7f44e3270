### listing, waiting for and disowning background programs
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
#> cat
sh -c 'echo >gate' &
wait
#> PROCESS_EXIT 0
#> JOB_EXIT
jobs -q; echo $status
#> 1
sh -c 'exit 0' &
wait $last_pid; echo $status
#> 0
function bye -e fish_exit
    echo bye
end
#> bye
