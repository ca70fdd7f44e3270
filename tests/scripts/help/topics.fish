# only: shoal
echo '# Each way of naming a topic'
for topic in cmds/psub [ . : ! fish string-match tutorial themes fish_config fish_for_bash_users commands prompt \
    language#wildcards-globbing language#shell-variable-and-function-names language#Conditions wildcards keys
    echo $topic '->' (help $topic)[1]
end
echo (help)[1]
echo (help path sort)[1 -1]

echo '# Unknown topics'
for topic in nothing language#nothing string-nothing ../README ''
    help $topic
    echo $status
end
__fish_print_help tutorial
echo $status

echo '# The same page by every route, as plain text'
set page (help abbr)
test "$page" = "$(abbr --help | string join ' ')"; and echo builtin
test "$page" = "$(man abbr | string join ' ')"; and echo man
echo (psub -h)[1] (shoal --help)[1] (fish_indent --help)[1] (command fish_key_reader --help)[1] (help --help)[1]
string match -q \*\e\* -- $page; or echo plain

echo '# Searching and completing'
help --search HARD nice
help --search no-such-words-anywhere
echo $status
complete -C 'help tuto'
complete -C 'help language#wild'

echo '# Other pages come from the system'
mkdir bin
printf '%s\n' '#!/bin/sh' 'echo system: "$@"' >bin/man
chmod +x bin/man
set PATH $PWD/bin
man tar
man ls
man 1 printf
man -k set
set PATH $PWD/nowhere
echo (man ls)[1]
man tar
echo $status
