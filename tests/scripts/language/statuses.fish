function piped
    true | false
end
piped; echo function $pipestatus
not piped; echo negated function $pipestatus / $status
begin; true | false; end; echo block $pipestatus
begin; true | false; end >/dev/null; echo redirected block $pipestatus
not begin; true | false; end; echo negated block $pipestatus / $status
true | false; set kept 1 >/dev/null; echo set $pipestatus

function killed
    sh -c 'kill -PIPE $$'
end
killed; echo signal $status $fish_kill_signal

# A function or `eval` that runs no command succeeds.
function choose
    switch $argv[1]
        case set
            set kept 1
    end
end
false; choose nothing; echo no case $status
false; choose set; echo only set $status
function each
    for item in $argv
        echo $item
    end
end
false; each; echo no item $status
function guarded
    and echo never
end
false; guarded; echo skipped $status
function substitutes
    for item in (command false)
    end
end
substitutes; echo substitution $status
false; eval 'and echo never'; echo eval $status
