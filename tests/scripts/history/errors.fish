### options that do not go together
builtin history --merge --save
#2> history: merge save: options cannot be used together
echo $status
#> 1
builtin history merge --prefix
#2> history merge: subcommand takes no options
echo $status
#> 2
history save now
#2> history save: expected 0 arguments; got 1
echo $status
#> 2
builtin history -n many
#2> history: many: invalid integer
echo $status
#> 2
builtin history delete --contains x
#2> builtin history delete only supports --exact
echo $status
#> 2
builtin history delete x
#2> builtin history delete --exact requires --case-sensitive
echo $status
#> 2
history --color=sometimes
#2> history: Invalid value for '--color' option: 'sometimes'. Expected 'always', 'never', or 'auto'
echo $status
#> 2
set -g fish_private_mode 1
history merge
#2> history: can't merge history in private mode
echo $status
#> 2
