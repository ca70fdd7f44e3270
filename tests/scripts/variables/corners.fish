### erasing items
set other 1
set -e missing[1] other; echo missing item $status $other
#> missing item 1 1
set -l list 1 2 3
begin
    set -e -l list[1]; echo inner $list
end
#> inner 2 3
echo outer $list
#> outer 1 2 3

### exported locals and called functions
function show
    echo passed $exported
end
set -lx exported outer
begin
    set -l exported hidden
    show
    begin
        set -lx exported inner
        show
    end
end
#> passed outer
#> passed inner

### read ends a value at a NUL
printf 'a\0b c\n' | read first second; echo $first $second
#> a c

### what sets a variable without running its handlers
function report -v quiet -v _flag_q
    echo handler $argv
end
true | read quiet
string match -qr '(?<quiet>.)' x
argparse q -- -q
echo x | read quiet
#> handler VARIABLE SET quiet
