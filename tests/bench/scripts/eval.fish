for i in (seq 20000)
    eval "set -g v$i (math $i + 1)"
end
set t 0
for i in (seq 20000)
    set -l n v$i
    set t (math $t + $$n)
end
echo $t
