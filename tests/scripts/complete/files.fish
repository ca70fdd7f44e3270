source (status dirname)/fixtures/show.fish
mkdir -p maple/bark/moss maple/Branch Notes 'two words' .cache
touch maple/bark/ring.txt m.txt n.txt map.md 'two words/inner' .rc log1 log10 log2 Log3 ./-dash 'key=value' 'co:lon'
ln -s maple link
set -g tree maple

echo '# prefix, then case, substring and subsequence'
show ': ' ': m' ': M' ': lo' ': L' ': txt' ': mtt' ': zzz'
echo '# segments'
show ': maple/' ': m/b/' ': m/b/r' ': apl/' ': MAPLE/ba' ': link/ba' ': maple//ba' ': ./no'
echo '# hidden files'
show ': .' ': .r' ': rc'
echo '# wildcards'
show ': *.t' ': m*/' ': ma*/ba' ': **/r'
echo '# quotes, variables, home and braces'
show ': "two' ": 'two words'/" ': two\ w' ': $tree/' ': "$tree/ba' ': {n.txt,ma' ': (echo m)'
HOME=$PWD show ': ~/ma' ': ~/words'
echo '# after a separator'
show ': --file=ma' ': a:ma' ': key=' ': co:' 'NAME=ma' ': -d' ': -xt'
echo '# redirections and comments'
complete -c bare -f
show 'bare ma' 'bare > ma' 'bare <ma' 'bare >out ma' ': # ma'
echo '# escaping'
complete --escape -C ': tw'
complete --escape -C ': "tw'
complete --escape -C ': --in=words'
