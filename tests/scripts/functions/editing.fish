# only: shoal

### funced and funcsave
mkdir -p $__fish_config_dir
ln -s $__fish_config_dir config
set -g fish_function_path $__fish_config_dir/functions $fish_function_path
mkdir -p config/functions temporary
set -gx TMPDIR $PWD/temporary
printf '%s\n' '# A comment' 'function subject' '    echo old' end >config/functions/subject.fish
printf '%s\n' '#!/bin/sh' 'sed "$1" "$2" >"$2.new" && mv "$2.new" "$2"' >edit
chmod +x edit
function quietly
    $argv &| string replace --all $__fish_config_dir config
end

echo '-- saved, with the rest of its file'
#> -- saved, with the rest of its file
quietly funced --save --editor './edit s/old/new/' subject
#> funced: wrote config/functions/subject.fish
cat config/functions/subject.fish
#> # A comment
#> function subject
#>     echo new
#> end

echo '-- a syntax error reaches neither the shell nor the file'
#> -- a syntax error reaches neither the shell nor the file
funced --save --editor './edit s/^end//' subject 2>/dev/null </dev/null
echo $status (subject) (count <config/functions/subject.fish) (count temporary/*/subject.fish)
#> 1 new 4 1

echo '-- not saved'
#> -- not saved
quietly funced --editor './edit s/new/newer/' subject
#> subject is changed in this shell. Keep it with: funcsave subject
subject
#> newer
string match '*echo*' <config/functions/subject.fish
#>     echo new

echo '-- funcsave'
#> -- funcsave
quietly funcsave subject
#> funcsave: wrote config/functions/subject.fish
string match '*echo*' <config/functions/subject.fish
#>     echo newer
functions --erase subject
quietly funcsave subject
#> funcsave: removed config/functions/subject.fish
quietly funcsave subject
#> funcsave: Unknown function 'subject'
#status 1

### vared
echo '-- vared'
#> -- vared
set -g list a b c
echo B | vared list[2]
echo $list
#> a B c
vared list 2>&1
#> vared: list is a list; edit one element of it, such as list[1]
#status 1
