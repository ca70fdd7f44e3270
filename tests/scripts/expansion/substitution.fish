count (printf 'a\n\nb\n') (true) (echo)
count (printf 'a b\0c\n' | string split0)
count (seq 3 | string collect)
echo "<$(printf 'a\n\n\n')>"
set result (false); echo $status
echo (echo a; command echo b; echo c)
begin
    set -l IFS
    count (seq 3)
end
function leaves
    echo (return 4) unreachable
end
leaves; echo $status
set -l fish_read_limit 8
echo (seq 20); echo $status
set -e fish_read_limit
echo skipped (echo *.none; and echo never) $status
echo (set -l inner 1; for item in a; end) scoped $inner $item
