### order, hidden files, links and no match
mkdir -p src/deep .hidden
touch File10 file9 file1 .dot src/a.c src/deep/b.c .hidden/c.c 'sp ace'
ln -s .. src/deep/up
echo *
#> file1 file9 File10 sp ace src
echo .*
#> .dot .hidden
echo **.c
#> src/a.c src/deep/b.c
echo src/**/b.c */
#> src/deep/b.c src/
echo src//*.c
#> src/a.c
set star '*'; echo $star '*' \*
#> * * *
count *.none
#> 0
set list *.none; count $list
#> 0
HOME=/some/where/ echo ~ ~/x a~ '~' {~,b}
#> /some/where /some/where/x a~ ~ /some/where b
test %self = $fish_pid; and echo own pid
#> own pid
