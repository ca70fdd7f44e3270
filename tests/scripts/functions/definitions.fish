### defining, printing, copying and erasing
set -l saved before
function named -a first second -V saved -d 'Has names' -w ls
    echo $first "[$second]" $saved (count $argv)
end
set saved after
named 1
#> 1 [] before 1
functions --no-details named
#> function named --wraps=ls --description 'Has names' --argument-names first second
#>     set -l saved before
#>     echo $first "[$second]" $saved (count $argv)
#> end
functions -c named twin; twin 1 2 3
#> 1 [2] before 3
functions -e named; functions -q named twin; echo $status
#> 1
functions -d Changed twin; functions -Dv twin | tail -n 2
#> scope-shadowing
#> Changed
function test
end
#2> case.fish (line 20): function: test: cannot use reserved keyword as function name
#2>
#2> function test
#2> ^~~~~~~~~~~~^
function empty
end
false; empty; echo $status
#> 0
function factorial -a n
    test $n -le 1; and echo 1; and return
    math $n \* (factorial (math $n - 1))
end
factorial 10
#> 3628800
