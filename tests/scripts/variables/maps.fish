# only: shoal
set --map colour apple red lime green

### keys are looked up, added, tested and erased
set colour[plum] purple
set name lime
echo $colour[apple] $colour[$name] "<$colour[plum]>" $colour[(echo apple)]
#> red green <purple> red
count $colour[fig]; echo "<$colour[fig]>"
#> 0
#> <>
set -q colour[apple] colour[fig] colour[1]; echo $status
#> 2
set -e colour[lime] colour[fig]; echo $status $colour
#> 0 red purple

### keys keep the order of insertion, even numbers
set --map m 10 a 9 b 1 c
set m[9] B
set -e m[10]
set m[10] A
echo (set --keys m) / $m / "$m"
#> 9 1 10 / B c A / B c A

### a key is any text
set --map m
for key in '' ' ' 'a b' 0 -1 1..2 'x]' '[' ']' '*' '$v' \n \xff __proto__ é
    set m[$key] "<$key>"
    test $m[$key] = "<$key>" -a "$m[$key]" = "<$key>"; and set -q m[$key]; or echo lost $key
end
count (set --keys m)
#> 15
echo $m[a b] $m['a b'] $m[0] $m[1..2] $m[*] $m[]
#> <a b> <a b> <0> <1..2> <*> <>
for key in (set --keys m)
    set -e m[$key]
end
set -q --map m; and count $m
#> 0
#status 1

### a list of keys gives a value for each, and braces end a name
set names lime fig apple
set start app
set pointer colour
echo $colour[$names] $colour[{$start}le] $$pointer[1][lime]
#> green red red green

### --append adds pairs, and --map makes the map if it must
set --map --append colour fig blue apple gold
set --map fresh[key] value
echo $colour / $fresh[key]
#> gold green blue / value

### a plain assignment makes a list again
set colour a b
echo $colour[2] (set --keys colour)
#> b 1 2
set -q --map colour
#status 1

### an assignment leaves the status alone
false
set --map m a 1
set m[b] 2
#status 1

### mistakes change nothing
set list a b
for code in 'set --map colour odd' 'set colour[a] 1 2' 'set colour[a]' 'set -a colour x' 'set -p --map colour k v' \
    'set --map list[k] v' 'set --path colour[k] v' 'set --map umask a 1' 'set --map status a 1'
    eval $code 2>&1 | head -n 1
end
#> set: the key 'odd' has no value
#> set: given 1 indexes but 2 values
#> set: given 1 indexes but 0 values
#> set: 'colour' is a map: add to it with `set colour[KEY] VALUE`
#> set: keys can be added only at the end of a map
#> set: 'list' is a list, not a map
#> set: The map 'colour' cannot be a path variable
#> set: Tried to modify the special variable 'umask' to an invalid value
#> set: Tried to change the read-only variable 'status'
echo $colour $list
#> red green a b

### a map cannot be exported
set -gx --map m a 1; echo $status
#2> set: The map 'm' cannot be exported
#> 2
set -x colour $colour
#2> set: The map 'colour' cannot be exported
set -x colour[fig] blue
#2> set: The map 'colour' cannot be exported
set -gx passed on
set --map passed a 1
#2> set: The map 'passed' cannot be exported
echo $colour[apple] $passed
#> red on
set --unexport --map passed a 1
env | string match -r '^(?:colour|m|passed)=.*'
#status 1

### a name that ends in PATH does not split its values
set --map MYPATH a x:y b z
echo "$MYPATH"
#> x:y z

### maps have every scope
function f
    set -f --map colour apple function
    begin
        set -l colour[apple] block
        echo $colour[apple] (set -g --keys colour)
    end
    set -g colour[lime] changed
    echo $colour
end
f; echo $colour
#> block apple lime
#> function
#> red changed

### a function inherits a copy
function f --inherit-variable colour
    echo $colour[apple]
    set colour[apple] changed
end
set colour[apple] later
f; f
#> red
#> red
functions f | string match '*set -l*' | string trim
#> set -l --map colour apple red lime green

### handlers see each change
function watch --on-variable colour
    echo $argv[2] $colour
end
set colour[fig] blue
#> SET red green blue
set -e colour[apple]
#> SET green blue

### listings show the keys
set colour['a b'] "it's"
set --show colour
#> $colour: set in global scope, unexported, a map with 3 elements
#> $colour[apple]: |red|
#> $colour[lime]: |green|
#> $colour[a b]: |it's|
set --map
#> colour [apple]=red [lime]=green ['a b']="it's"
set --json colour
#> {
#>   "colour": {"keys":["apple","lime","a b"],"values":["red","green","it's"],"scope":"global","exported":false,"path":false}
#> }
set --keys absent
#status 1

### a universal map survives a restart
fish -c 'set -U --map m b 1 a 2; set m[c] 3; set -e m[a]; set -U --map empty'
fish -c 'echo (set --keys m) $m[c]; set -q --map empty; and set -U m plain'
#> b c 3
fish -c 'echo $m[1]'
#> plain

### --f still means --function
function f
    set --f inner 1
end
f
set -q inner
#status 1

### Tab offers the keys
set colour['lime leaf'] dark
complete -C 'echo $colour[' | string replace \t ' = '
#> $colour[apple] = red
#> $colour[lime leaf] = dark
#> $colour[lime] = green
complete -C 'echo "is $colour[a' | string split -f1 \t
#> is $colour[apple]
complete -C 'set -e colour[a' | string split -f1 \t
#> colour[apple]
complete -C 'echo colour[a'

### fish_indent leaves keys as they are
echo 'set  m[a b] $m[$k] "$m[x y]"' | fish_indent
#> set m[a b] $m[$k] "$m[x y]"
