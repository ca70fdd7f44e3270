source (status dirname)/fixtures/show.fish
touch afile
complete -c tool -s a -l all -d Everything
complete -c tool -s i -l input -r
complete -c tool -s m -l mode -xa 'fast slow\tCareful' -d Speed
complete -c tool -l color -fa 'red green'
complete -c tool -o level -xa 'low high'
complete -c tool -o maybe -a 'yes no'
complete -c tool -s z -l never -n false
echo '# names'
show 'tool -' 'tool --' 'tool --co' 'tool --CO' 'tool --olo' 'tool --md' 'tool "--a' 'tool -- -'
echo '# groups'
show 'tool -a' 'tool -ai' 'tool -z' 'tool -am' 'tool -ams'
echo '# values'
show 'tool -m ' 'tool -am ' 'tool -mfast ' 'tool --mode ' 'tool --mode=' 'tool --mode=lo' 'tool --input ' 'tool --input=a'
show 'tool --color=' 'tool --color ' 'tool -level ' 'tool -level=h' 'tool -maybe '
echo '# files'
complete -c bare -f
complete -c bare -l from -rF
show 'bare ' 'bare --from '
