# only: posix

### jobs does not list one that has ended while the shell was busy
for round in (seq 20)
    sleep 5 &
    kill $last_pid
    while test -e /proc/$last_pid; and not string match -q '*) Z *' <?/proc/$last_pid/stat
    end
    jobs -q; and echo still listed
end
echo done
#> done
