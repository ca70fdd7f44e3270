for i in (seq $argv[1])
    set -a items item$i
    set last $items[-1]
end
count $items
