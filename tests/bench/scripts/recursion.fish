function fib -a n
    if test $n -lt 2
        echo $n
    else
        math (fib (math $n - 1)) + (fib (math $n - 2))
    end
end
fib 18
