function check
    test $argv 2>/dev/null
    echo -- $status: $argv
end

check a = a
check a != a
check -n ''
check -z ''
check ! -z ''
check ! ! word
check ! = !
check -n = -n

check 010 -eq 10
check ' 7 ' -ge 7
check -1.5 -lt -1.25
check 0x1f -eq 31
check 1e3 -ne 1000
check 9223372036854775807 -gt 9223372036854775806
check 2 -le 1.999

check a -o '' -a ''
check '' -a a -o a
check '(' a = b -o c = c ')' -a ! -z x
check ! '(' 1 -lt 2 -a '(' -n x ')' ')'
check -n x -o 1 -eq unread
check a = b -o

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
check -c /dev/null
check full -nt empty
check absent -ot empty
check link -ef full
check full -ef empty
test -t 0 </dev/null; or echo no terminal
[ -d folder ]; and echo brackets

for words in '1 -eq one' '1x -gt 0' '1 -lt inf' '1 -lt 99999999999999999999' 'a b' 'a == a' 'a = a or' '( a = a'
    test (string split ' ' $words) 2>&1 | head -n 1
    echo $pipestatus[1]
end
[ a = a 2>&1 | head -n 1
