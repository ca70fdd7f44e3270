# only: shoal

### letters after a nested variable's index are text
set list one two
set name list
echo $$name[1]s
#> ones twos

### the text of eval is checked whole
fish --no-config -c 'eval "echo ran; echo \$?"' 2>/dev/null
or echo refused whole
#> refused whole
