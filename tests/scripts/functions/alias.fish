alias greet 'echo hello'
greet world
alias shout='string upper'
shout quiet
alias pair 'echo one; echo two'
pair three

# An alias named after its own command reaches the command, not itself.
alias count 'count extra'
count a
functions --erase count
alias tr 'tr a-z'
echo abc | tr A-Z

alias
alias nothing '' 2>&1
echo $status
alias '' nothing 2>&1
echo $status

alias 'k\?=echo escaped'
'k?'
alias '"q x"=echo quoted'
'q x'

alias --save kept 'echo kept' >/dev/null
functions --erase kept
source $__fish_config_dir/functions/kept.fish
kept again
