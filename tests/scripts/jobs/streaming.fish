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
yes | relay | relay | head -n 2
endless builtin | head -n 1
endless_programs program | head -n 1
endless inside | relay | read -l line; echo $line
begin
    yes block
end | string match -m1 '*'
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
seq 100000 | relay | cat | relay | tail -n 1
