function show
    echo (count $argv) (string escape -- $argv)
end
show (echo)
show (echo; echo)
show (echo a; echo -n b)
show (echo -n a; echo b)
show (echo a\nb)
show (echo a; string split , b,c; echo d)
show (echo; string split , b,c)
show (echo \xc3\xa9) (echo -n \xc3; echo \xa9)
show "$(echo a)" "$(echo)"
begin
    set -l IFS
    show (echo a; echo b) (echo c)
end
show (math 1 + 2 - 4) (math 1 - 1) (math -0 + -0) (math 999999999999999 + 999999999999999) (math 010 + 1)
set -g fish_read_limit 4
show (echo abc)
