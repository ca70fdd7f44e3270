function caught -s USR2
    set -g got $argv
end

### handlers run, and a killed program gives its signal
kill -USR2 $fish_pid
while not set -q got
    sleep 0.01
end
echo $got
sh -c 'kill -TERM $$'; echo $status $fish_kill_signal
fish -c 'kill -TERM $fish_pid; sleep 5'; echo $status $fish_kill_signal
#> SIGUSR2
#> 143 15
#> 143 15
fish -c 'exec echo replaced; echo unreachable'
#> replaced
printf 'echo no interpreter line\n' >plain; chmod +x plain; ./plain
#> no interpreter line
cat (echo substituted | psub)
#> substituted
