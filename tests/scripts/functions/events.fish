function on_ping -e ping
    echo ping $argv
    false
end
function on_color -v color
    echo $argv "[$color]"
end

### named events, variables and blocking
emit ping 1 2; echo $status
#> ping 1 2
#> 0
set color red; set -e color; set --no-event color blue
#> VARIABLE SET color [red]
#> VARIABLE ERASE color []
function quietly
    block -l
    emit ping held
    echo before the handler
end
quietly
#> before the handler
#> ping held
echo (emit ping not captured) end
#> ping not captured
#> end
