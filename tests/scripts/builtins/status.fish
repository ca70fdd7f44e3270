function where
    status function
    status line-number
    status stack-trace
end
where a
status basename
status is-block; echo $status
begin
    status is-block; echo $status
end
echo (status is-command-substitution; echo $status)
status is-interactive; or status is-login; or echo a plain script
status test-feature qmark-noglob; status test-feature nonsense; echo $status
status job-control none; status is-no-job-control; echo $status
fish -c 'exit 300'; echo $status
fish -c 'function f; exit 5; end; f; echo unreachable'; echo $status
