set -l saved before
function named -a first second -V saved -d 'Has names' -w ls
    echo $first "[$second]" $saved (count $argv)
end
set saved after
named 1
functions --no-details named
functions -c named twin; twin 1 2 3
functions -e named; functions -q named twin; echo $status
functions -d Changed twin; functions -Dv twin | tail -n 2
function test
end
function empty
end
false; empty; echo $status
function factorial -a n
    test $n -le 1; and echo 1; and return
    math $n \* (factorial (math $n - 1))
end
factorial 10
