function fill -a count
    for index in (seq $count)
        set -f v$index $index
    end
    set -e v2
    set -fx v3 again
    set -f v2 back
    echo $v1 $v2 $v3 $v12 (set -l --names | count) (env | string match 'v*')
end

### few and many locals behave alike
fill 3
#> 1 back again 6 v3=again
fill 12
#> 1 back again 12 15 v3=again

### a local takes its flags from the one that it hides
function outer
    set -lx argv exported
    set -l --path odd a:b
    begin
        set -l odd c:d
        count $odd
    end
    inner own
end
function inner
    echo $argv (set -l --names | string match argv)
end
outer
#> 2
#> own argv

### a local hides an exported global from programs
set -gx shown yes
begin
    set -l shown hidden
    set -lu shown hidden
    env | string match 'shown=*'
    or echo not exported
end
#> not exported
