# only: shoal
# More than a pipe holds, and a pipe that nothing opens, must neither hang nor leave files.
mkdir temporary
set -gx TMPDIR $PWD/temporary
count <(seq 100000 | psub --fifo)
true (echo unread | psub --fifo)
count temporary/*
