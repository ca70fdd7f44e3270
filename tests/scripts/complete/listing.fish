### rules are listed as commands
complete -c one -k -s xy -l long -o old -n true -n 'test a' -a 'b c' -d "It's" -r
complete one -f
complete -c one
#> complete --no-files one
#> complete -k --require-parameter one -o old -d "It's" -a 'b c' -n true -n 'test a'
#> complete -k --require-parameter one -l long -d "It's" -a 'b c' -n true -n 'test a'
#> complete -k --require-parameter one -s y -d "It's" -a 'b c' -n true -n 'test a'
#> complete -k --require-parameter one -s x -d "It's" -a 'b c' -n true -n 'test a'
complete -c two -w one -w 'one -x'
complete -c two
#> complete two
#> complete two --wraps one
#> complete two --wraps 'one -x'

echo '# the listing defines the same again'
#> # the listing defines the same again
set before (complete -c one)
complete -c one -e
complete -c one | count
#> 0
string join \n $before[-1..1] | source
test "$(complete -c one)" = "$(string join \n $before)"; and echo same
#> same

echo '# erasing'
#> # erasing
complete -c one -e -s x -l long
complete -c one
#> complete --no-files one
#> complete -k --require-parameter one -o old -d "It's" -a 'b c' -n true -n 'test a'
#> complete -k --require-parameter one -s y -d "It's" -a 'b c' -n true -n 'test a'
complete -c two -e -w one
complete -c two
#> complete two
#> complete two --wraps 'one -x'

### bad rules are refused
echo '# refusals'
#> # refusals
complete -c bad -l ''
#2> complete: -l requires a non-empty string
echo $status
#> 2
complete -c bad -x -F
#2> complete: invalid option combination, '--exclusive' and '--force-files'
echo $status
#> 2
complete -c bad -n 'if true'
#2> complete: -n 'if true': Missing end to balance this if statement
#2> if true
#2> ^^
echo $status
#> 1
complete -c bad -a 'a | b'
#2> complete: a | b: contains a syntax error
#2> complete: Expected a string, but found a pipe
#2> a | b
#2>   ^
echo $status
#> 1
complete -c bad | count
#> 0
#status 1
