### stages share the shell's variables, and each gives a status
echo a b | read one two; echo $two $one
sh -c 'exit 3' | false | true; echo $pipestatus
not true | false; echo $status $pipestatus
#> b a
#> 3 1 0
#> 0 0 1
seq 3 | while read -l n
    command echo got $n
end
#> got 1
#> got 2
#> got 3
printf '%s\n' 1 2 3 | begin
    read -l first
    cat
    echo first was $first
end
#> 2
#> 3
#> first was 1
begin
    echo builtin
    command echo program
    echo builtin
end | cat -n
#>      1	builtin
#>      2	program
#>      3	builtin
function early
    seq 5 | while read -l n
        test $n = 2; and return 7
    end
    echo unreachable
end
early; echo $status
#> 7
