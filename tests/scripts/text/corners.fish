### a byte that is not UTF-8 takes one cell
string length --visible a\xff
#> 2
string pad --width 3 --char x \xff | string escape
#> xx\Xff

### two slashes are their own folder
path dirname // /// //a
#> //
#> /
#> /

### echo keeps its options before a word that only looks like one
# only: shoal
echo -n -e -x 'a\tb\n'
#>"-x a\tb\n"

### a numeric option takes a value under its long name too
# only: shoal
argparse '#lines' -- --lines 3
echo $_flag_lines
#> 3
