echo a b | read one two; echo $two $one
sh -c 'exit 3' | false | true; echo $pipestatus
not true | false; echo $status $pipestatus
seq 3 | while read -l n
    command echo got $n
end
printf '%s\n' 1 2 3 | begin
    read -l first
    cat
    echo first was $first
end
begin
    echo builtin
    command echo program
    echo builtin
end | cat -n
function early
    seq 5 | while read -l n
        test $n = 2; and return 7
    end
    echo unreachable
end
early; echo $status
