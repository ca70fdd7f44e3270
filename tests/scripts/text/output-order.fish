### printf prints what came before a bad number
printf '%x ' '1 a' 2 '3 b' 2>/dev/null; echo $status
#> 1 2 3 1
printf 'before %d %s\n' 1x after 2>/dev/null
#> before 1 after
#status 1

### a collected item in a function's output
function collected
    echo a | string collect
    echo b
end
collected | string length
#> 1
#> 1
