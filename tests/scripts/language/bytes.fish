# only: posix
set name (printf 'caf\351')
echo $name >$name
for file in caf*
    test $file = $name; and echo same name
end
NAME=$name sh -c 'printf %s "$NAME$1"' - $name | od -An -tx1
read back <$name; string length $back
string escape $back
