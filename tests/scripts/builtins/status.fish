function where
    status function
    status line-number
    status stack-trace
end

### where the script is, and what it is inside
where a
#> where
#> 3
#> in function 'where' with arguments 'a'
#> 	called on line 7 of file case.fish
status basename
#> case.fish
status is-block; echo $status
#> 1
begin
    status is-block; echo $status
end
#> 0
echo (status is-command-substitution; echo $status)
#> 0
status is-interactive; or status is-login; or echo a plain script
#> a plain script
status test-feature qmark-noglob; status test-feature nonsense; echo $status
#> 2
status job-control none; status is-no-job-control; echo $status
#> 0
fish -c 'exit 300'; echo $status
#> 255
fish -c 'function f; exit 5; end; f; echo unreachable'; echo $status
#> 5
