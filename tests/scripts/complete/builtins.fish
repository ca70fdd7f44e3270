# only: shoal
source (status dirname)/fixtures/show.fish
show 'complete --keep' 'abbr --position ' 'abbr --position=a'
show_words 'string spl' 'string split --ma' 'string upper --ma' 'status is-lo' 'function f --on-s' 'set_color --background bl'
set -g zq_variable 1
function zq_function
end
show_words 'set zq_v' 'set -e PATH zq_v' 'functions zq_f' 'type zq_f' 'command -v zq_f'

echo '# erasing removes derived completions too'
complete -c abbr -e
show 'abbr --pos'

echo '# a path may hold wildcards'
echo '#!/bin/sh' >tool-1
chmod +x tool-1
complete -p "$PWD/tool-*" -xa matched
show './tool-1 '

echo '# after command, only what it can run'
show 'command zq_func'

echo '# derived options are not listed'
complete -c string | count

echo '# the condition of an option that cannot be offered does not run'
complete -c lazy -f -l option -n 'echo ran >&2'
show 'lazy '

echo '# completions that call each other end'
complete -c loop -xa '(complete -C "loop ")'
show 'loop '
