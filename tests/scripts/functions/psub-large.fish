# only: shoal

### a large output, and a pipe that nothing opens, neither hang nor leave files
mkdir temporary
set -gx TMPDIR $PWD/temporary
count <(seq 100000 | psub --fifo)
#> 100000
true (echo unread | psub --fifo)
count temporary/*
#> 0
#status 1
