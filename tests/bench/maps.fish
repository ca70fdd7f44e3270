# Prints the nanoseconds that it takes to add, look up and erase one key, in a map of $argv[1] keys.
set -g blocks (seq (math $argv[1] / 1000))
set -g offsets (seq 1000)
set -g --map table

function measure --argument-names code
    set -l start (date +%s%N)
    eval "for block in \$blocks; for offset in \$offsets; $code; end; end"
    math --scale 0 "($(date +%s%N) - $start) / ($(count $blocks) * 1000)"
end

measure 'set table[$block.$offset] $offset'
measure 'set found $table[$block.$offset]'
measure 'set -e table[$block.$offset]'
