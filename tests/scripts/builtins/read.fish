echo 'a  b c' | read x y; echo "[$x][$y]"
echo a:b::c | read -d : -a list; count $list
echo "'a b' c\ d" | read -t x y z; echo $x
printf 'a\0b\0' | while read -z item
    echo $item
end
seq 3 | read -L x y; echo $y $x
echo héllo | read -n 2 x; echo $x
true | read x; echo $status (count $x)
printf last | read x; echo $status $x
seq 3 >lines
begin
    read x
    head -n 1
end <lines
echo (echo passed | read)
