### indices and ranges
set l a b c d e
echo $l[2] $l[-1] $l[9] $l[2..3] $l[3..2]
#> b e b c c b
echo $l[..2] / $l[4..] / $l[-1..1] / $l[1 3 5]
#> a b / d e / e d c b a / a c e
echo [$l[6..-1]] [$l[-9..2]] $l[2..99]
#> b c d e
set i 1 3
echo $l[$i] $l[(math 1 + 1)..(count $l)] "$l[1..2]"
#> a c b c d e a b
echo (seq 9)[2..4 -1]
#> 2 3 4 9
set names l i
echo $$names[2] / $$names[1][-1] / $$names
#> 1 3 / e / a b c d e 1 3
