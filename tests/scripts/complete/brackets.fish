### a file name with an open bracket
touch 'pic[old]' 'pic[small] copy'
complete -C 'cat pic['
#> pic[old]
#> pic[small] copy

### the bracket is escaped in the line
# only: shoal
touch 'pic[old]'
complete --escape -C 'cat pic[o'
#> pic\[old\]
