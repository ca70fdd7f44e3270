set list a b c d
set picks 3 1

### an index may hold indices, beside other items
echo $list[$picks[1] 2] "$list[$picks[1] 2]" $list[$picks[2]..$picks[$picks[2]]] $list[(echo 4)[1] 1]
set list[$picks[1] 4] x y
echo $list
#> c b c b a b c d a
#> a b x y

### an escaped bracket opens no index
echo $list[1]\1332] $picks\x5b1]
#> a[2] 3[1] 1[1]

### a bracket in a variable does not close the index
fish -c 'set list a; set bracket 1]; echo $list[$bracket]' 2>/dev/null; or echo refused
#> refused
