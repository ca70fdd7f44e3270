source $fixtures/show.fish

### short, long and old options, and their values
touch afile
complete -c tool -s a -l all -d Everything
complete -c tool -s i -l input -r
complete -c tool -s m -l mode -xa 'fast slow\tCareful' -d Speed
complete -c tool -l color -fa 'red green'
complete -c tool -o level -xa 'low high'
complete -c tool -o maybe -a 'yes no'
complete -c tool -s z -l never -n false
echo '# names'
#> # names
show 'tool -' 'tool --' 'tool --co' 'tool --CO' 'tool --olo' 'tool --md' 'tool "--a' 'tool -- -'
#> tool -| -a[Everything] -i -level -m[Speed] -maybe --all[Everything] --color --color= --input --mode[Speed]
#> tool --| --all[Everything] --color --color= --input --mode[Speed]
#> tool --co| --color --color=
#> tool --CO| --color --color=
#> tool --olo| --color --color=
#> tool --md| --mode[Speed]
#> tool "--a| --all[Everything]
#> tool -- -|
echo '# groups'
#> # groups
show 'tool -a' 'tool -ai' 'tool -z' 'tool -am' 'tool -ams'
#> tool -a| -ai -am[Speed]
#> tool -ai|
#> tool -z|
#> tool -am| -amfast[Speed] -amslow[Careful]
#> tool -ams| -amslow[Careful]
echo '# values'
#> # values
show 'tool -m ' 'tool -am ' 'tool -mfast ' 'tool --mode ' 'tool --mode=' 'tool --mode=lo' 'tool --input ' 'tool --input=a'
#> tool -m | fast[Speed] slow[Careful]
#> tool -am | fast[Speed] slow[Careful]
#> tool -mfast | afile
#> tool --mode | fast[Speed] slow[Careful]
#> tool --mode=| --mode=fast[Speed] --mode=slow[Careful]
#> tool --mode=lo| --mode=slow[Careful]
#> tool --input | afile
#> tool --input=a| --input=afile
show 'tool --color=' 'tool --color ' 'tool -level ' 'tool -level=h' 'tool -maybe '
#> tool --color=| --color=green --color=red
#> tool --color | afile
#> tool -level | high low
#> tool -level=h| -level=high
#> tool -maybe | afile no yes
echo '# files'
#> # files
complete -c bare -f
complete -c bare -l from -rF
show 'bare ' 'bare --from '
#> bare |
#> bare --from | afile
