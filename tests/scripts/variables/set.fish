set l b; set -a l c d; set -p l a; echo $l
set l[2 -1] B D; set l[6] f; string join , $l
set -e l[1 5]; echo $l
set -e l[-1]; echo $l
set -q l[1 9] missing; echo $status
set copy $l; set -a l more; echo $copy
false; set kept value; echo $status
set -e missing; echo $status
set MYPATH a:b c; echo "$MYPATH" (count $MYPATH)
set --unpath MYPATH $MYPATH; echo "$MYPATH"
set -gx shown 'a b' \t; set --show shown
set -l one 'a b'; set -l two a ''; set -l
set status 1; echo $status
set l[1 2] x; echo $status
set umask 027; echo $umask; touch made; stat -c %a made
