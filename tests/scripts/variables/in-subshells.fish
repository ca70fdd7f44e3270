# only: shoal
set --map colour apple red lime green
set queue a b c d
set -e queue[1]

### changes in place stay inside a subshell
set -l --map near k v
begin --subshell
    set colour[plum] purple; set -e colour[apple]; set near[k] changed
    set -e queue[1]; set -p queue z; set -a queue e; set queue[2] C
    echo $colour / $near / $queue
end
#> green purple / changed / z C d e
echo $colour / $near / $queue
#> red green / v / b c d

### a background block gets maps, in every scope and in functions
set -l --map near 'a b' \xff 1 one
function inherits --inherit-variable colour
    echo $colour[lime]
end
set colour[lime] later
printf 'a\0b\n' | read cut
begin --subshell
    echo (set --keys colour) $colour[lime] $near[1] (string escape $near[a b]) $queue "<$cut>"
    inherits
    set colour[apple] changed
end >out &
wait
cat out
#> apple lime later one \Xff b c d <a
#> green
echo $colour[apple]
#> red
