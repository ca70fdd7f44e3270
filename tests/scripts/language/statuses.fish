function piped
    true | false
end

### pipestatus after functions and blocks
piped; echo function $pipestatus
not piped; echo negated function $pipestatus / $status
begin; true | false; end; echo block $pipestatus
begin; true | false; end >/dev/null; echo redirected block $pipestatus
not begin; true | false; end; echo negated block $pipestatus / $status
true | false; set kept 1 >/dev/null; echo set $pipestatus
#> function 1
#> negated function 1 / 0
#> block 0 1
#> redirected block 1
#> negated block 1 / 0
#> set 0 1

### a function shows no kill signal
function killed
    sh -c 'kill -PIPE $$'
end
killed; echo signal $status $fish_kill_signal
#> signal 141 0

### a function or eval that runs no command succeeds
function choose
    switch $argv[1]
        case set
            set kept 1
    end
end
false; choose nothing; echo no case $status
#> no case 0
false; choose set; echo only set $status
#> only set 1
function each
    for item in $argv
        echo $item
    end
end
false; each; echo no item $status
#> no item 0
function guarded
    and echo never
end
false; guarded; echo skipped $status
#> skipped 0
function substitutes
    for item in (command false)
    end
end
substitutes; echo substitution $status
#> substitution 1
false; eval 'and echo never'; echo eval $status
#> eval 0
