diff (printf 'a\nb\n' | psub) (printf 'a\nb\n' | psub)
and echo same
cat (echo piped | psub --fifo)
path extension (true | psub --suffix .txt)
set -l name (echo gone | psub)
test -e $name
or echo removed
echo outside | psub 2>&1
