source (status dirname)/fixtures/show.fish
touch a.txt b.txt
complete -c sorted -fa 'v10 v9 _u -d v/ v. Beta alpha alpha\tAgain'
complete -c kept -fka 'z y'
complete -c kept -fa 'b a'
complete -c kept -fka 'n m'
set -g pets cat dog
complete -c expanded -fa '$pets {x,y}1 *.txt none*such (echo one\tFirst; echo "two words")' -d Other
show 'sorted ' 'kept ' 'expanded ' 'sorted *ta'

echo '# a condition runs once, and only if those before it hold'
set -g runs
complete -c guarded -f
complete -c guarded -n 'set -a runs first; true' -a one
complete -c guarded -n 'set -a runs first; true' -a two
complete -c guarded -n false -n 'set -a runs second' -a three
show 'guarded '
echo $runs

echo '# what completions see'
complete -c mirror -fa '(commandline -xpc | string join +)'
show 'mirror a "b c" ' 'true; and not X=1 mirror >file a '
complete -c outer -w 'mirror fixed'
show 'outer a '
complete -c value -fa '$given'
show 'given=yes value ' 'given=(echo ran) value '
