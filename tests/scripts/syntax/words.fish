function show
    echo (count $argv): (string escape -- $argv)
end

### quotes, escapes and variables in words
string escape --no-quoted 'a#b' 'a #b' '#' 'a-#'
#> a#b
#> a\ \#b
#> \#
#> a-\#
set list one two three
set name list

show 'a\'b\\c\n' "a\"b\$c\n" '' a''b
#> 4: "a'b\\c\\n" 'a"b$c\\n' '' ab
show \x41\101\u41\U41 \xc3\xa9 \xff \cA \e \q
#> 6: AAAA é \Xff \ca \e q
show a#b a&b a[1 2] ] a=~ 2\>
#> 6: a#b 'a&b' 'a[1 2]' ']' 'a=~' '2>'
show {a, b ,' c'} { a } {} x{,} {{a,b}} {$list[1]} {{$list[1]}} {(echo a)} {a;b,c|d}
#> 14: a b ' c' '{ a }' '{}' x x '{a}' '{b}' one '{one}' '{a}' 'a;b' 'c|d'
show $list[1 3] "$list[2..]" $list[$(echo 2)] $list[1][2] $$name[1][-1] $list\[1]
#> 9: one three 'two three' two 'one[2]' three 'one[1]' 'two[1]' 'three[1]'
show "$(echo "in (ner)")" "$(seq 3)[2]" (echo a # comment )
)
#> 3: 'in (ner)' 2 a
show $li\
st "$li\
st"
#> 4: one two three 'one two three'
HOME=/home/someone show ~ {~,b}/c a~ \~ ''~
#> 6: /home/someone /home/someone/c b/c 'a~' '~' '~'
