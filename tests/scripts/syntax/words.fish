function show
    echo (count $argv): (string escape -- $argv)
end
string escape --no-quoted 'a#b' 'a #b' '#' 'a-#'
set list one two three
set name list

show 'a\'b\\c\n' "a\"b\$c\n" '' a''b
show \x41\101\u41\U41 \xc3\xa9 \xff \cA \e \q
show a#b a&b a[1 2] ] a=~ 2\>
show {a, b ,' c'} { a } {} x{,} {{a,b}} {$list[1]} {{$list[1]}} {(echo a)} {a;b,c|d}
show $list[1 3] "$list[2..]" $list[$(echo 2)] $list[1][2] $$name[1][-1] $list\[1]
show "$(echo "in (ner)")" "$(seq 3)[2]" (echo a # comment )
)
show $li\
st "$li\
st"
HOME=/home/someone show ~ {~,b}/c a~ \~ ''~
