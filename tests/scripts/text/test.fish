function check
    test $argv 2>/dev/null
    echo -- $status: $argv
end

### strings
check a = a
#> 0: a = a
check a != a
#> 1: a != a
check -n ''
#>"1: -n \n"
check -z ''
#>"0: -z \n"
check ! -z ''
#>"1: ! -z \n"
check ! ! word
#> 0: ! ! word
check ! = !
#> 0: ! = !
check -n = -n
#> 0: -n = -n

### numbers
check 010 -eq 10
#> 0: 010 -eq 10
check ' 7 ' -ge 7
#> 0:  7  -ge 7
check -1.5 -lt -1.25
#> 0: -1.5 -lt -1.25
check 0x1f -eq 31
#> 0: 0x1f -eq 31
check 1e3 -ne 1000
#> 1: 1e3 -ne 1000
check 9223372036854775807 -gt 9223372036854775806
#> 0: 9223372036854775807 -gt 9223372036854775806
check 2 -le 1.999
#> 1: 2 -le 1.999

### and, or and parentheses
check a -o '' -a ''
#>"0: a -o  -a \n"
check '' -a a -o a
#> 0:  -a a -o a
check '(' a = b -o c = c ')' -a ! -z x
#> 0: ( a = b -o c = c ) -a ! -z x
check ! '(' 1 -lt 2 -a '(' -n x ')' ')'
#> 1: ! ( 1 -lt 2 -a ( -n x ) )
check -n x -o 1 -eq unread
#> 0: -n x -o 1 -eq unread
check a = b -o
#> 1: a = b -o

### files
mkdir folder
echo text >full
touch -t 200001010000 empty
ln -s full link
ln -s nowhere dangling
mkfifo pipe
chmod u+sx full
chmod +t folder
for operator in -e -f -d -L -p -s -x -u -k -O
    echo -- $operator (for file in folder full empty link dangling pipe absent
        test $operator $file; and echo $file
    end)
end
#> -e folder full empty link pipe
#> -f full empty link
#> -d folder
#> -L link dangling
#> -p pipe
#> -s folder full link
#> -x folder full link
#> -u full link
#> -k folder
#> -O folder full empty link pipe
check -c /dev/null
#> 0: -c /dev/null
check full -nt empty
#> 0: full -nt empty
check absent -ot empty
#> 0: absent -ot empty
check link -ef full
#> 0: link -ef full
check full -ef empty
#> 1: full -ef empty
test -t 0 </dev/null; or echo no terminal
#> no terminal
[ -d folder ]; and echo brackets

for words in '1 -eq one' '1x -gt 0' '1 -lt inf' '1 -lt 99999999999999999999' 'a b' 'a == a' 'a = a or' '( a = a'
    test (string split ' ' $words) 2>&1 | head -n 1
    echo $pipestatus[1]
end
#> brackets
#> Argument is not a number: 'one'
#> 2
#> Integer 1 in '1x' followed by non-digit
#> 2
#> Number is infinite
#> 2
#> Result too large: 99999999999999999999
#> 2
#> test: Missing argument at index 3
#> 1
#> test: unexpected argument at index 2: '=='
#> 1
#> test: Expected a combining operator like '-a' at index 4
#> 1
#> test: Missing close paren at index 5
#> 1
[ a = a 2>&1 | head -n 1
#> [: the last argument must be ']'
