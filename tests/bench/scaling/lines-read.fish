seq $argv[1] | while read -l line
    set last $line
end
