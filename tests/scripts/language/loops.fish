for outer in a b c
    for inner in 1 2 3
        test $inner = 2; and continue
        test $outer = b; and break
        echo $outer$inner
    end
end
echo outlive $outer $inner
set -l left 3
while test $left -gt 0
    set left (math $left - 1)
    sh -c "exit $left"
    set -q seen; and echo scope leaked
    set -l seen
    false
end
echo body status $status
false; while false; end; echo never ran $status
for i in 1 2 3
    eval break
end
echo $i
for file in *.none
    echo unreachable
end
