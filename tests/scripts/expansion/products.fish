### lists and braces side by side
set a 1 2; set b x y; set none
echo $a$b
#> 1x 2x 1y 2y
echo {a,b}{c,d} {a,{b,c}}$a
#> ac bc ad bd a1 b1 c1 a2 b2 c2
echo (seq 2)(seq 3 4) $a(seq 3 4)
#> 13 14 23 24 13 23 14 24
echo before$none {$none,z} "[$none]" {$a}s
#> [] 1s 2s
echo {} {one} { spaced , out } x{,y}
#> {} {one} spaced out x xy
echo "$a" "$(seq 2)" $(seq 2)
#> 1 2 1
#> 2 1 2
