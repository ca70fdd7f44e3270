function caught -s USR2
    set -g got $argv
end
kill -USR2 $fish_pid
while not set -q got
    sleep 0.01
end
echo $got
sh -c 'kill -TERM $$'; echo $status $fish_kill_signal
fish -c 'kill -TERM $fish_pid; sleep 5'; echo $status $fish_kill_signal
fish -c 'exec echo replaced; echo unreachable'
printf 'echo no interpreter line\n' >plain; chmod +x plain; ./plain
cat (echo substituted | psub)
