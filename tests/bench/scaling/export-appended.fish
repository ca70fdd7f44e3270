for i in (seq $argv[1])
    set -gxa items item$i
end
count $items
