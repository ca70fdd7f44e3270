function inner
    echo *.none
end
function outer
    inner 'a b' ''
end

### errors give their place and a status
outer; echo $status
#> 124
#2> case.fish (line 2): No matches for wildcard '*.none'. See `help language#wildcards-globbing`.
#2>     echo *.none
#2>          ^~~~~^
#2> in function 'inner' with arguments 'a\ b ""'
#2> 	called on line 5 of file case.fish
#2> in function 'outer'
#2> 	called on line 8 of file case.fish
set -l list a
echo $list[0]; echo $status
#> 121
#2> case.fish (line 18): array indices start at 1, not 0.
#2> echo $list[0]; echo $status
#2>            ^
echo $list[x]; echo $status
#> 121
#2> case.fish (line 23): Invalid index value
#2> echo $list[x]; echo $status
#2>            ^
$nothing; echo $status
#> 123
#2> case.fish (line 28): The expanded command was empty.
#2> $nothing; echo $status
#2> ^~~~~~~^
echo (echo *.none); echo $status
#> 124
#2> case.fish (line 1): No matches for wildcard '*.none'. See `help language#wildcards-globbing`.
#2> echo *.none
#2>      ^~~~~^
#2> in command substitution
#2> 	called on line 33 of file case.fish
#2> case.fish (line 33): Unmatched wildcard
#2> echo (echo *.none); echo $status
#2>      ^~~~~~~~~~~~^
echo >$nothing; echo $status
#> 2
#2>"case.fish (line 43): Invalid redirection target: \n"
#2> echo >$nothing; echo $status
#2>      ^~~~~~~~^
for status in 1
end
#2> case.fish (line 48): for: status: cannot overwrite read-only variable
#2> for status in 1
#2>     ^~~~~^
function again
    again
end
again
#2> case.fish (line 54): The function 'again' calls itself immediately, which would result in an infinite loop.
#2>     again
#2>     ^~~~^
#2> in function 'again'
#2> 	called on line 56 of file case.fish
eval 'echo ('; echo $status
#> 123
#2> case.fish (line 1): Unexpected end of string, expecting ')'
#2> echo (
#2>      ^
#2>
