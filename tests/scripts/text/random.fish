function seen
    for round in (seq 300)
        random $argv
    end | sort -nu | string join ' '
end

random 1
seen 1 4
seen 4 1
seen 0 5 14
seen -- -1 1
seen choice 7 8
seen -- -9223372036854775807 18446744073709551614 9223372036854775807

random 99
set first (random) (random)
random 99
test "$first" = (random)" "(random); and echo a seed repeats

random 1 0 5
random 1 many
random choice
random 1 2 3 4
