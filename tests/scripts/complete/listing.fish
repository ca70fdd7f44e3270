complete -c one -k -s xy -l long -o old -n true -n 'test a' -a 'b c' -d "It's" -r
complete one -f
complete -c one
complete -c two -w one -w 'one -x'
complete -c two

echo '# the listing defines the same again'
set before (complete -c one)
complete -c one -e
complete -c one | count
string join \n $before[-1..1] | source
test "$(complete -c one)" = "$(string join \n $before)"; and echo same

echo '# erasing'
complete -c one -e -s x -l long
complete -c one
complete -c two -e -w one
complete -c two

echo '# refusals'
complete -c bad -l ''
echo $status
complete -c bad -x -F
echo $status
complete -c bad -n 'if true'
echo $status
complete -c bad -a 'a | b'
echo $status
complete -c bad | count
