# only: posix

### bytes that are not UTF-8 pass through unchanged
set name (printf 'caf\351')
echo $name >$name
for file in caf*
    test $file = $name; and echo same name
end
#> same name
NAME=$name sh -c 'printf %s "$NAME$1"' - $name | od -An -tx1
#>  63 61 66 e9 63 61 66 e9
read back <$name; string length $back
#> 4
string escape $back
#> caf\Xe9
