set a 1 2; set b x y; set none
echo $a$b
echo {a,b}{c,d} {a,{b,c}}$a
echo (seq 2)(seq 3 4) $a(seq 3 4)
echo before$none {$none,z} "[$none]" {$a}s
echo {} {one} { spaced , out } x{,y}
echo "$a" "$(seq 2)" $(seq 2)
