# only: posix

### a soft limit reaches programs
ulimit -S --file-descriptor-count 200
ulimit -n
#> 200
sh -c 'ulimit -n'
#> 200

### without -S or -H both limits are set, and a soft limit stops at the hard one
ulimit -n 150
ulimit -Hn
#> 150
ulimit -Sn unlimited
ulimit -n
#> 150
ulimit -Sn 100
ulimit -Sn hard
sh -c 'ulimit -Sn; ulimit -Hn'
#> 150
#> 150

### sizes are in kilobytes
ulimit -s 4096
sh -c 'ulimit -s'
#> 4096
ulimit -a | string match -e -- '-s)' | string replace -ra ' +' ' '
#> Maximum stack size (kB, -s) 4096

### bad arguments
for arguments in '-n many' '-n 1 2' -K '-Hn 10'
    eval ulimit $arguments 2>/dev/null
    echo $arguments: $status
end
#> -n many: 2
#> -n 1 2: 2
#> -K: 2
#> -Hn 10: 1
