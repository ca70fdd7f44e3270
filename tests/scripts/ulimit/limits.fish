# only: posix
ulimit -S --file-descriptor-count 200
ulimit -n
sh -c 'ulimit -n'

# Without -S or -H both limits are set, and a soft limit stops at the hard one.
ulimit -n 150
ulimit -Hn
ulimit -Sn unlimited
ulimit -n
ulimit -Sn 100
ulimit -Sn hard
sh -c 'ulimit -Sn; ulimit -Hn'

# Sizes are in kilobytes.
ulimit -s 4096
sh -c 'ulimit -s'
ulimit -a | string match -e -- '-s)' | string replace -ra ' +' ' '

for arguments in '-n many' '-n 1 2' -K '-Hn 10'
    eval ulimit $arguments 2>/dev/null
    echo $arguments: $status
end
