### quotes and escapes
echo 'one \' \\ \n $x' "two \" \\ \$x \n (y)"
#> one ' \ \n $x two " \ $x \n (y)
echo a\ b \x41\u00e9\101\t\| \$ \# a#b # a comment
#> a b AéA	| $ # a#b
echo "joined \
line" also\
joined
#> joined line alsojoined
echo ''(count '' "")''
#> 2
printf '%s\n' \xff\xc3\xa9 | od -An -tx1
#>  ff c3 a9 0a
echo cut\x00off
#> cut
