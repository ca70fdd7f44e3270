source $fixtures/show.fish

### command names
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
#> zq| zqfolder/[directory] zqfunction[Does things] zqprogram[command] zqshort[Abbreviation: long form]
#> ./zq| ./zqfolder/[directory] ./zqlocal[command]
#> _zq| _zqhidden
#> bin/| bin/zqprogram[command]
show 'true; zqf' 'true | zqf' 'not zqfu' 'A=1 zqfu' 'echo (zqfu' 'echo "$(zqfu' 'if zqfu' '{ zqfu'
#> true; zqf| zqfolder/[directory] zqfunction[Does things]
#> true | zqf| zqfolder/[directory] zqfunction[Does things]
#> not zqfu| zqfunction[Does things]
#> A=1 zqfu| zqfunction[Does things]
#> echo (zqfu| zqfunction[Does things]
#> echo "$(zqfu| zqfunction[Does things]
#> if zqfu| zqfunction[Does things]
#> { zqfu| zqfunction[Does things]
show_words 'builtin realp' 'command zqp' qprogra
#> builtin realp| realpath
#> command zqp| zqprogram
#> qprogra| zqprogram
