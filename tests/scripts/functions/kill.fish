### kill takes a job's number
sleep 100 &
set -l pid $last_pid
kill %1
wait $pid
jobs --query $pid
or echo ended
#> ended
