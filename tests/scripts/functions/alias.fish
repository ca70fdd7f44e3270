### an alias passes its arguments on, and may have its command's name
alias greet 'echo hello'
greet world
#> hello world
alias shout='string upper'
shout quiet
#> QUIET
alias pair 'echo one; echo two'
pair three
#> one
#> two three

# An alias named after its own command reaches the command, not itself.
alias count 'count extra'
count a
#> 2
functions --erase count
alias tr 'tr a-z'
echo abc | tr A-Z
#> ABC

alias
#> alias greet 'echo hello'
#> alias pair 'echo one; echo two'
#> alias shout 'string upper'
#> alias tr 'tr a-z'
alias nothing '' 2>&1
#> alias: body cannot be empty
echo $status
#> 1
alias '' nothing 2>&1
#> alias: name cannot be empty
echo $status
#> 1

### quoted and escaped names
alias 'k\?=echo escaped'
'k?'
#> escaped
alias '"q x"=echo quoted'
'q x'
#> quoted

### saving an alias
alias --save kept 'echo kept' >/dev/null
functions --erase kept
source $__fish_config_dir/functions/kept.fish
kept again
#> kept again
