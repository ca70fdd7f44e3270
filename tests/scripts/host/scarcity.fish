### more jobs than descriptors all end
# only: posix
sh -c 'ulimit -n 64; exec "$0" -N -c "for n in (seq 70); sleep 1 & end; wait; echo ended"' (status fish-path)
#> ended

### read takes a device in blocks, and so reaches its limit
set fish_read_limit 50000000
read line </dev/zero
echo $status
read --nchars 3 word </dev/urandom
echo $status
#> 122
#> 0

### the limit on expansion is for each word
set half (seq 300000)
set whole $half $half
echo $whole[-1] (count $half $half $half)
#> 300000 900000

### all the words of a command have a limit too
# only: shoal
set half (seq 300000)
eval count (string repeat -n 28 ' $half')
#2> case.fish: Expansion produced too many results
#status 121
