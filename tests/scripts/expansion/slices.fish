set l a b c d e
echo $l[2] $l[-1] $l[9] $l[2..3] $l[3..2]
echo $l[..2] / $l[4..] / $l[-1..1] / $l[1 3 5]
echo [$l[6..-1]] [$l[-9..2]] $l[2..99]
set i 1 3
echo $l[$i] $l[(math 1 + 1)..(count $l)] "$l[1..2]"
echo (seq 9)[2..4 -1]
set names l i
echo $$names[2] / $$names[1][-1] / $$names
