for i in (seq $argv[1])
    set -p items item$i
    set first $items[1]
end
count $items
