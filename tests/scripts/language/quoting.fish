echo 'one \' \\ \n $x' "two \" \\ \$x \n (y)"
echo a\ b \x41\u00e9\101\t\| \$ \# a#b # a comment
echo "joined \
line" also\
joined
echo ''(count '' "")''
printf '%s\n' \xff\xc3\xa9 | od -An -tx1
echo cut\x00off
