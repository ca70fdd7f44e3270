# only: shoal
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
quietly funced --save --editor './edit s/old/new/' subject
cat config/functions/subject.fish

echo '-- a syntax error reaches neither the shell nor the file'
funced --save --editor './edit s/^end//' subject 2>/dev/null </dev/null
echo $status (subject) (count <config/functions/subject.fish) (count temporary/*/subject.fish)

echo '-- not saved'
quietly funced --editor './edit s/new/newer/' subject
subject
string match '*echo*' <config/functions/subject.fish

echo '-- funcsave'
quietly funcsave subject
string match '*echo*' <config/functions/subject.fish
functions --erase subject
quietly funcsave subject
quietly funcsave subject

echo '-- vared'
set -g list a b c
echo B | vared list[2]
echo $list
vared list 2>&1
