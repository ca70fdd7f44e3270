history append 'echo Keep' 'echo keep' 'a*' ab

### --exact spares a command in another letter case
history delete --exact 'echo KEEP' 2>/dev/null
history | count
#> 4

### --exact deletes the command as it is spelled
# only: shoal
history delete --exact 'echo keep' 'a*'
history
#> ab
#> echo Keep

### --exact with a filter minds both the case and the filter
# only: shoal
history delete --exact --here 'ECHO KEEP'
history delete --exact --case-sensitive --status 3 ab
history delete --exact --here 'echo keep'
history
#> ab
#> a*
#> echo Keep
