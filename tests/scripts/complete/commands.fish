source (status dirname)/fixtures/show.fish
mkdir bin zqfolder
for name in bin/zqprogram zqlocal
    echo '#!/bin/sh' >$name
    chmod +x $name
end
touch bin/zqplain zqdata
set -p PATH $PWD/bin
function zqfunction -d 'Does things'
end
function _zqhidden
end
abbr zqshort 'long form'
show zq ./zq _zq bin/
show 'true; zqf' 'true | zqf' 'not zqfu' 'A=1 zqfu' 'echo (zqfu' 'echo "$(zqfu' 'if zqfu' '{ zqfu'
show_words 'builtin realp' 'command zqp' qprogra
