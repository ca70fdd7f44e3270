# only: shoal

### each way of naming a topic
echo '# Each way of naming a topic'
#> # Each way of naming a topic
for topic in cmds/psub [ . : ! fish string-match tutorial themes fish_config fish_for_bash_users commands prompt \
    language#wildcards-globbing language#shell-variable-and-function-names language#Conditions wildcards keys
    echo $topic '->' (help $topic)[1]
end
#> cmds/psub -> psub
#> [ -> test
#> . -> source
#> : -> true
#> ! -> not
#> fish -> shoal
#> string-match -> match
#> tutorial -> Tutorial
#> themes -> Colours and prompts
#> fish_config -> fish_config
#> fish_for_bash_users -> Coming from bash
#> commands -> Commands
#> prompt -> The prompt
#> language#wildcards-globbing -> Wildcards
#> language#shell-variable-and-function-names -> Names
#> language#Conditions -> Conditions
#> wildcards -> Wildcards
#> keys -> Keys
echo (help)[1]
#> Shoal manual
echo (help path sort)[1 -1]
#> sort For the whole page: help path

### unknown topics
echo '# Unknown topics'
#> # Unknown topics
for topic in nothing language#nothing string-nothing ../README ''
    help $topic
    echo $status
end
#> 1
#> 1
#> 1
#> 1
#> 1
#2> help: no topic 'nothing'. Try `help --search WORD`, or `man` for a program
#2> help: no topic 'language#nothing'. Try `help --search WORD`, or `man` for a program
#2> help: no topic 'string-nothing'. Try `help --search WORD`, or `man` for a program
#2> help: no topic '../README'. Try `help --search WORD`, or `man` for a program
#2> help: no topic ''. Try `help --search WORD`, or `man` for a program
__fish_print_help tutorial
echo $status
#> 2

### the same page by every route, as plain text
echo '# The same page by every route, as plain text'
#> # The same page by every route, as plain text
set page (help abbr)
test "$page" = "$(abbr --help | string join ' ')"; and echo builtin
#> builtin
test "$page" = "$(man abbr | string join ' ')"; and echo man
#> man
echo (psub -h)[1] (shoal --help)[1] (fish_indent --help)[1] (command fish_key_reader --help)[1] (help --help)[1]
#> psub shoal fish_indent fish_key_reader help
string match -q \*\e\* -- $page; or echo plain
#> plain

### searching and completing
echo '# Searching and completing'
#> # Searching and completing
help --search HARD nice
#> ulimit  Show or set resource limits
help --search no-such-words-anywhere
echo $status
#> 1
complete -C 'help tuto'
#> tutorial	Tutorial
complete -C 'help language#wild'
#> language#wildcards	Wildcards

### other pages come from the system
echo '# Other pages come from the system'
#> # Other pages come from the system
mkdir bin
printf '%s\n' '#!/bin/sh' 'echo system: "$@"' >bin/man
chmod +x bin/man
set PATH $PWD/bin
man tar
#> system: tar
man ls
#> system: ls
man 1 printf
#> system: 1 printf
man -k set
#> system: -k set
set PATH $PWD/nowhere
echo (man ls)[1]
#> ls
man tar
#2> man: the man program is not installed; `help` lists the shell's own pages
echo $status
#> 127
