function on_ping -e ping
    echo ping $argv
    false
end
function on_color -v color
    echo $argv "[$color]"
end
emit ping 1 2; echo $status
set color red; set -e color; set --no-event color blue
function quietly
    block -l
    emit ping held
    echo before the handler
end
quietly
echo (emit ping not captured) end
