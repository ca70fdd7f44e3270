### appending, indices, queries and listing
set l b; set -a l c d; set -p l a; echo $l
#> a b c d
set l[2 -1] B D; set l[6] f; string join , $l
#> a,B,c,D,,f
set -e l[1 5]; echo $l
#> B c D f
set -e l[-1]; echo $l
#> B c D
set -q l[1 9] missing; echo $status
#> 2
set copy $l; set -a l more; echo $copy
#> B c D
false; set kept value; echo $status
#> 1
set -e missing; echo $status
#> 4
set MYPATH a:b c; echo "$MYPATH" (count $MYPATH)
#> a:b:c 3
set --unpath MYPATH $MYPATH; echo "$MYPATH"
#> a b c
set -gx shown 'a b' \t; set --show shown
#> $shown: set in global scope, exported, with 2 elements
#> $shown[1]: |a b|
#> $shown[2]: |\t|
set -l one 'a b'; set -l two a ''; set -l
#> one 'a b'
#> two 'a' ''
set status 1; echo $status
#> 1
#2> set: Tried to change the read-only variable 'status'
set l[1 2] x; echo $status
#> 2
#2> set: given 2 indexes but 1 values
set umask 027; echo $umask; touch made; stat -c %a made
#> 0027
#> 640
