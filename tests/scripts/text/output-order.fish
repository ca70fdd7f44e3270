printf '%x ' '1 a' 2 '3 b' 2>/dev/null; echo $status
printf 'before %d %s\n' 1x after 2>/dev/null

function collected
    echo a | string collect
    echo b
end
collected | string length
