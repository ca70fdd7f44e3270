### a fault anywhere stops the whole script before it starts
fish --no-config -c 'echo ran; echo (echo $?)' 2>&1
#> fish: $? is not the exit status. In fish, please use $status.
#> echo ran; echo (echo $?)
#>                       ^
echo $status
#> 127
printf '%s\n' 'echo ran' 'while true' >open.fish
fish --no-config open.fish 2>&1 | head -n 4
#> open.fish (line 2): Missing end to balance this while loop
#> while true
#> ^~~~^
#> warning: Error while reading file open.fish
fish --no-config -c 'echo ran |' 2>&1
#> fish: Expected a command, but found end of the input
#status 127
