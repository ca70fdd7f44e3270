### for, while, break and continue
for outer in a b c
    for inner in 1 2 3
        test $inner = 2; and continue
        test $outer = b; and break
        echo $outer$inner
    end
end
#> a1
#> a3
#> c1
#> c3
echo outlive $outer $inner
#> outlive c
set -l left 3
while test $left -gt 0
    set left (math $left - 1)
    sh -c "exit $left"
    set -q seen; and echo scope leaked
    set -l seen
    false
end
echo body status $status
#> body status 1
false; while false; end; echo never ran $status
#> never ran 0
for i in 1 2 3
    eval break
end
echo $i
#> 1
for file in *.none
    echo unreachable
end
