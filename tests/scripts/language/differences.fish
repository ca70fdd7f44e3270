# only: shoal
set n 2
echo (seq 5 9)[$n]
function inner
    status --level 2 function
end
function outer
    inner
end
outer
disown 2147483647; echo $status
set -g fish_user_paths /first; echo $PATH[1]
count $__fish_data_dir
type -t fg bg wait disown
fish --print-debug-categories | count
printf 'echo one \\\\\r\n two\r\n' >crlf.fish
fish --no-config crlf.fish
printf '\xff\xfee\0c\0h\0o\0 \0\xe9\0' >wide.fish
fish --no-config wide.fish
printf '\xef\xbb\xbfecho marked' | source
printf 'echo carriage\recho returns\r' | source
