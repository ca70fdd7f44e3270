function try
    set -g tests $argv[2..]
    set -g verdicts
    complete -c probe -e
    complete -c probe -f -n 'for test in $tests; eval $test; set -a verdicts $status; end'
    complete -C $argv[1]
    echo "$argv[1]|" $verdicts
end

### the helpers for conditions
for line in 'probe ' 'probe -a' 'probe -a ' 'probe run' 'probe run ' 'probe -a run x' 'probe run -b ' 'probe -- -x'
    try $line __fish_use_subcommand __fish_is_first_token __fish_is_first_arg '__fish_is_nth_token 2' \
        __fish_is_switch __fish_no_arguments __fish_should_complete_switches '__fish_prev_arg_in run -a' \
        '__fish_seen_subcommand_from run probe'
end
#> probe | 0 0 0 1 1 1 1 1 1
#> probe -a| 0 0 0 1 0 0 0 1 1
#> probe -a | 0 0 1 1 1 1 1 0 1
#> probe run| 0 0 0 1 1 1 1 1 1
#> probe run | 1 1 1 0 1 1 1 0 0
#> probe -a run x| 1 1 1 0 1 1 1 0 0
#> probe run -b | 1 1 1 0 1 1 1 1 0
#> probe -- -x| 0 0 1 1 0 0 0 1 1
for line in 'probe -ab ' 'probe --long ' 'probe --long=1 ' 'probe -old ' 'probe --long' 'probe -b'
    try $line '__fish_seen_argument -s b' '__fish_seen_argument -l long' '__fish_seen_argument -o old' \
        '__fish_contains_opt -s b' '__fish_contains_opt long' '__fish_not_contain_opt -s b long'
end
#> probe -ab | 0 1 1 0 1 1
#> probe --long | 1 0 1 1 0 1
#> probe --long=1 | 1 0 1 1 1 0
#> probe -old | 1 1 0 1 1 0
#> probe --long| 1 1 1 1 1 0
#> probe -b| 1 1 1 0 1 1
