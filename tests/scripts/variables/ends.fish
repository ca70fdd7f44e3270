### a list serves as a queue and as a stack
set queue a b c d e f g
set -e queue[1]; set -p queue y z; set -e queue[1..2]; set -a queue h; set -e queue[2 -2]; set queue[1] B
echo $queue[1] $queue[-1] $queue[2..3] / $queue
#> B h d e / B d e f h

### a path variable splits what is added, and programs see it
set -gx TOOLPATH a
set -a TOOLPATH b:c; printenv TOOLPATH
#> a:b:c
set -gxp TOOLPATH y:z; set -e TOOLPATH[1]; set TOOLPATH[2] m:n; printenv TOOLPATH; count $TOOLPATH
#> z:m:n:b:c
#> 5

### a called function changes its own copy of an exported local
function grow
    set -a list inner; set -e list[1]; echo $list
end
set -lx list a b
grow; set -p list outer; grow; echo $list
#> b inner
#> a b inner
#> outer a b

### options narrow the list whose items are set
set plain a b c; set -x passed a b c
set -x plain[2] X; set -x passed[2] X
echo "$plain / $passed"
#>  X / a X c

### a NUL that was read ends the argument that it is in
printf 'a\0b\n' | read text
echo "<$text>" "<$(printf 'a\0b')>" (string length $text)
#> <a <a 1
set --show text | string match '*|*'
#> $text[1]: |a\x00b|
