function seen
    for round in (seq 300)
        random $argv
    end | sort -nu | string join ' '
end

### ranges, steps and choices
random 1
seen 1 4
#> 1 2 3 4
seen 4 1
#> 1 2 3 4
seen 0 5 14
#> 0 5 10
seen -- -1 1
#> -1 0 1
seen choice 7 8
#> 7 8
seen -- -9223372036854775807 18446744073709551614 9223372036854775807
#> -9223372036854775807 9223372036854775807

### a seed repeats
random 99
set first (random) (random)
random 99
test "$first" = (random)" "(random); and echo a seed repeats
#> a seed repeats

### bad arguments
random 1 0 5
#2> random: STEP must be a positive integer
random 1 many
#2> random: many: invalid integer
random choice
#2> random: nothing to choose from
random 1 2 3 4
#2> random: too many arguments
#status 1
