# only: shoal
source $fixtures/show.fish

### builtins complete their options and subcommands
show 'complete --keep' 'abbr --position ' 'abbr --position=a'
#> complete --keep| --keep-order[Do not sort the candidates]
#> abbr --position | anywhere[Where it expands] command[Where it expands]
#> abbr --position=a| --position=anywhere[Where it expands]
show_words 'string spl' 'string split --ma' 'string upper --ma' 'status is-lo' 'function f --on-s' 'set_color --background bl'
#> string spl| split split0
#> string split --ma| --max
#> string upper --ma|
#> status is-lo| is-login
#> function f --on-s| --on-signal
#> set_color --background bl| black blue
set -g zq_variable 1
function zq_function
end
show_words 'set zq_v' 'set -e PATH zq_v' 'functions zq_f' 'type zq_f' 'command -v zq_f'
#> set zq_v| zq_variable
#> set -e PATH zq_v| zq_variable
#> functions zq_f| zq_function
#> type zq_f| zq_function
#> command -v zq_f| zq_function

### erasing removes derived completions too
echo '# erasing removes derived completions too'
#> # erasing removes derived completions too
complete -c abbr -e
show 'abbr --pos'
#> abbr --pos|

### a path may hold wildcards
echo '# a path may hold wildcards'
#> # a path may hold wildcards
echo '#!/bin/sh' >tool-1
chmod +x tool-1
complete -p "$PWD/tool-*" -xa matched
show './tool-1 '
#> ./tool-1 | matched

echo '# after command, only what it can run'
#> # after command, only what it can run
show 'command zq_func'
#> command zq_func|

echo '# derived options are not listed'
#> # derived options are not listed
complete -c string | count
#> 0

echo '# the condition of an option that cannot be offered does not run'
#> # the condition of an option that cannot be offered does not run
complete -c lazy -f -l option -n 'echo ran >&2'
show 'lazy '
#> lazy | tool-1

### completions that call each other end
echo '# completions that call each other end'
#> # completions that call each other end
complete -c loop -xa '(complete -C "loop ")'
show 'loop '
#> loop |
#2> error: completion reached maximum recursion depth, possible cycle?
