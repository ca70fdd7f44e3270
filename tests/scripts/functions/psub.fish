### files, pipes and suffixes
diff (printf 'a\nb\n' | psub) (printf 'a\nb\n' | psub)
and echo same
#> same
cat (echo piped | psub --fifo)
#> piped
path extension (true | psub --suffix .txt)
#> .txt
set -l name (echo gone | psub)
test -e $name
or echo removed
#> removed
echo outside | psub 2>&1
#> psub: Not inside of command substitution
#status 1
