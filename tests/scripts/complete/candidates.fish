source $fixtures/show.fish

### order, duplicates and descriptions
touch a.txt b.txt
complete -c sorted -fa 'v10 v9 _u -d v/ v. Beta alpha alpha\tAgain'
complete -c kept -fka 'z y'
complete -c kept -fa 'b a'
complete -c kept -fka 'n m'
set -g pets cat dog
complete -c expanded -fa '$pets {x,y}1 *.txt none*such (echo one\tFirst; echo "two words")' -d Other
show 'sorted ' 'kept ' 'expanded ' 'sorted *ta'
#> sorted | alpha Beta v/ v. v9 v10 -d _u
#> kept | n m z y a b
#> expanded | a.txt[Other] b.txt[Other] cat[Other] dog[Other] one[First] two words[Other] x1[Other] y1[Other]
#> sorted *ta| *ta

### a condition runs once, and only if those before it hold
echo '# a condition runs once, and only if those before it hold'
#> # a condition runs once, and only if those before it hold
set -g runs
complete -c guarded -f
complete -c guarded -n 'set -a runs first; true' -a one
complete -c guarded -n 'set -a runs first; true' -a two
complete -c guarded -n false -n 'set -a runs second' -a three
show 'guarded '
#> guarded | one two
echo $runs
#> first

### what completions see of the line
echo '# what completions see'
#> # what completions see
complete -c mirror -fa '(commandline -xpc | string join +)'
show 'mirror a "b c" ' 'true; and not X=1 mirror >file a '
#> mirror a "b c" | mirror+a+b c
#> true; and not X=1 mirror >file a | mirror+a
complete -c outer -w 'mirror fixed'
show 'outer a '
#> outer a | mirror+fixed+a
complete -c value -fa '$given'
show 'given=yes value ' 'given=(echo ran) value '
#> given=yes value | yes
#> given=(echo ran) value |
