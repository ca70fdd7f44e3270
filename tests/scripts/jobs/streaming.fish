# only: shoal
function relay
    while read -l line
        echo $line
    end
end
function endless
    while true
        echo $argv
    end
end
function endless_programs
    while true
        command echo $argv
    end
end

### endless functions stream, and end with their reader
yes | relay | relay | head -n 2
#> y
#> y
endless builtin | head -n 1
#> builtin
endless_programs program | head -n 1
#> program
endless inside | relay | read -l line; echo $line
#> inside
begin
    yes block
end | string match -m1 '*'
#> block
# The producer goes on only once its first line has come out at the far end.
begin
    echo slow
    while not test -e seen
        sleep 0.01
    end
    echo done
end | relay | while read -l line
    echo $line
    touch seen
end
#> slow
#> done
seq 100000 | relay | cat | relay | tail -n 1
#> 100000
