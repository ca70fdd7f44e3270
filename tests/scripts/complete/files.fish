source $fixtures/show.fish

### file names, by prefix, case and subsequence
mkdir -p maple/bark/moss maple/Branch Notes 'two words' .cache
touch maple/bark/ring.txt m.txt n.txt map.md 'two words/inner' .rc log1 log10 log2 Log3 ./-dash 'key=value' 'co:lon'
ln -s maple link
set -g tree maple

echo '# prefix, then case, substring and subsequence'
#> # prefix, then case, substring and subsequence
show ': ' ': m' ': M' ': lo' ': L' ': txt' ': mtt' ': zzz'
#> : | co:lon key=value link/ log1 log2 Log3 log10 m.txt map.md maple/ n.txt Notes/ two words/ -dash
#> : m| m.txt map.md maple/
#> : M| m.txt map.md maple/
#> : lo| log1 log2 log10 Log3
#> : L| Log3
#> : txt| m.txt n.txt
#> : mtt| m.txt
#> : zzz|
echo '# segments'
#> # segments
show ': maple/' ': m/b/' ': m/b/r' ': apl/' ': MAPLE/ba' ': link/ba' ': maple//ba' ': ./no'
#> : maple/| maple/bark/ maple/Branch/
#> : m/b/| maple/bark/moss/ maple/bark/ring.txt
#> : m/b/r| maple/bark/ring.txt
#> : apl/| maple/bark/ maple/Branch/
#> : MAPLE/ba| maple/bark/
#> : link/ba| link/bark/
#> : maple//ba| maple//bark/
#> : ./no| ./Notes/
echo '# hidden files'
#> # hidden files
show ': .' ': .r' ': rc'
#> : .| ./ ../ .cache/ .rc
#> : .r| .rc
#> : rc|
echo '# wildcards'
#> # wildcards
show ': *.t' ': m*/' ': ma*/ba' ': **/r'
#> : *.t| *.txt
#> : m*/| m*/bark/ m*/Branch/
#> : ma*/ba| ma*/bark/
#> : **/r|
echo '# quotes, variables, home and braces'
#> # quotes, variables, home and braces
show ': "two' ": 'two words'/" ': two\ w' ': $tree/' ': "$tree/ba' ': {n.txt,ma' ': (echo m)'
#> : "two| two words/
#> : 'two words'/| two words/inner
#> : two\ w| two words/
#> : $tree/| $tree/bark/ $tree/Branch/
#> : "$tree/ba| $tree/bark/
#> : {n.txt,ma| {n.txt,map.md {n.txt,maple/
#> : (echo m)|
HOME=$PWD show ': ~/ma' ': ~/words'
#> : ~/ma| ~/map.md ~/maple/
#> : ~/words| ~/two words/
echo '# after a separator'
#> # after a separator
show ': --file=ma' ': a:ma' ': key=' ': co:' 'NAME=ma' ': -d' ': -xt'
#> : --file=ma| --file=map.md --file=maple/
#> : a:ma| a:map.md a:maple/
#> : key=| key=value
#> : co:| co:lon
#> NAME=ma| NAME=map.md NAME=maple/
#> : -d| -dash
#> : -xt|
echo '# redirections and comments'
#> # redirections and comments
complete -c bare -f
show 'bare ma' 'bare > ma' 'bare <ma' 'bare >out ma' ': # ma'
#> bare ma|
#> bare > ma| map.md maple/
#> bare <ma| map.md maple/
#> bare >out ma|
#> : # ma|
echo '# escaping'
#> # escaping
complete --escape -C ': tw'
#> two\ words/
complete --escape -C ': "tw'
#> "two words/
complete --escape -C ': --in=words'
#> --in=two\ words/
