set queue (seq $argv[1])
while set -q queue[1]
    set last $queue[1]
    set -e queue[1]
end
