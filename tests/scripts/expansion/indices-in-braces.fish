# only: shoal
set list a b c

### several indices work inside braces
echo {$list[1 3],x}.
#> a. x. c. x.

### braces may end a name in an index, but not offer choices
set at 2
echo $list[{$at}..3]
#> b c
fish -c 'echo $argv[{1,2}]' a b 2>/dev/null
#status 121
