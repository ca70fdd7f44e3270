function show
    echo (count $argv) (string escape -- $argv)
end

### a substitution's last newline
show (echo)
#> 1 ''
show (echo; echo)
#> 2 '' ''
show (echo a; echo -n b)
#> 2 a b
show (echo -n a; echo b)
#> 1 ab
show (echo a\nb)
#> 2 a b
show (echo a; string split , b,c; echo d)
#> 4 a b c d
show (echo; string split , b,c)
#> 3 '' b c
show (echo \xc3\xa9) (echo -n \xc3; echo \xa9)
#> 2 é é
show "$(echo a)" "$(echo)"
#> 2 a ''
begin
    set -l IFS
    show (echo a; echo b) (echo c)
end
#> 2 a\nb c
show (math 1 + 2 - 4) (math 1 - 1) (math -0 + -0) (math 999999999999999 + 999999999999999) (math 010 + 1)
#> 5 -1 0 -0 1999999999999998 11
set -g fish_read_limit 4
show (echo abc)
#> 1 abc
