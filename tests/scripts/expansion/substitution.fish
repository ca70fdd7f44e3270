### items, quotes and status of substitutions
count (printf 'a\n\nb\n') (true) (echo)
#> 4
count (printf 'a b\0c\n' | string split0)
#> 2
count (seq 3 | string collect)
#> 1
echo "<$(printf 'a\n\n\n')>"
#> <a>
set result (false); echo $status
#> 1
echo (echo a; command echo b; echo c)
#> a b c
begin
    set -l IFS
    count (seq 3)
end
#> 1
function leaves
    echo (return 4) unreachable
end
leaves; echo $status
#> 4
set -l fish_read_limit 8
echo (seq 20); echo $status
#> 122
#2> case.fish (line 24): Too much data emitted by command substitution so it was discarded
#2> echo (seq 20); echo $status
#2>      ^~~~~~~^
set -e fish_read_limit
echo skipped (echo *.none; and echo never) $status
#> skipped 124
#2> case.fish (line 1): No matches for wildcard '*.none'. See `help language#wildcards-globbing`.
#2> echo *.none; and echo never
#2>      ^~~~~^
#2> in command substitution
#2> 	called on line 30 of file case.fish
echo (set -l inner 1; for item in a; end) scoped $inner $item
#> scoped
