set f (mktemp)
for i in (seq 10000)
    echo $i >>$f
    echo a b | read -l x y
    string match -q 'a*' $x 2>/dev/null
    type -q nosuch
    test -f $f
end
wc -l <$f
rm $f
