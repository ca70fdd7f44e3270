### splitting, delimiters and counts
echo 'a  b c' | read x y; echo "[$x][$y]"
#> [a][ b c]
echo a:b::c | read -d : -a list; count $list
#> 4
echo "'a b' c\ d" | read -t x y z; echo $x
#> a b
printf 'a\0b\0' | while read -z item
    echo $item
end
#> a
#> b
seq 3 | read -L x y; echo $y $x
#> 2 1
echo héllo | read -n 2 x; echo $x
#> hé
true | read x; echo $status (count $x)
#> 1 0
printf last | read x; echo $status $x
#> 0 last
seq 3 >lines
begin
    read x
    head -n 1
end <lines
#> 2
echo (echo passed | read)
#> passed
