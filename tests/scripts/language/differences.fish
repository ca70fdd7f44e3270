# only: shoal

### where the language differs from fish's
set n 2
echo (seq 5 9)[$n]
#> 6
function inner
    status --level 2 function
end
function outer
    inner
end
outer
#> outer
disown 2147483647; echo $status
#> 1
#2> disown: Could not find job '2147483647'
set -g fish_user_paths /first; echo $PATH[1]
#> /first
count $__fish_data_dir
#> 0
type -t fg bg wait disown
#> builtin
#> builtin
#> builtin
#> builtin
printf 'echo one \\\\\r\n two\r\n' >crlf.fish
fish --no-config crlf.fish
#> one two
printf '\xff\xfee\0c\0h\0o\0 \0\xe9\0' >wide.fish
fish --no-config wide.fish
#> é
printf '\xef\xbb\xbfecho marked' | source
#> marked
printf 'echo carriage\recho returns\r' | source
#> carriage
#> returns
