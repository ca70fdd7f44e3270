set -g seen 0
function on_tick -e tick
    set seen (math $seen + $argv[1])
end
function on_x -v x
    set -g last $argv[3]$x
end
for i in (seq 20000)
    emit tick 1
    set -g x $i
end
echo $seen $last
