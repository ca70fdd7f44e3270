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

### a numeric option without a letter takes a value only as a number
argparse '#lines' -- -2 -3 --lines 4
echo $_flag_lines / $argv
#> 3 --lines / 4

### a carriage return counts for nothing in padding and cutting
string pad --width 4 --char . ab\rc | string escape
#> .ab\rc
string shorten --max 3 abc\rde
#> ab…
