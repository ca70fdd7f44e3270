# only: shoal
set list one two
set name list
echo $$name[1]s

fish --no-config -c 'eval "echo ran; echo \$?"' 2>/dev/null
or echo refused whole
