mkdir -p src/deep .hidden
touch File10 file9 file1 .dot src/a.c src/deep/b.c .hidden/c.c 'sp ace'
ln -s .. src/deep/up
echo *
echo .*
echo **.c
echo src/**/b.c */
echo src//*.c
set star '*'; echo $star '*' \*
count *.none
set list *.none; count $list
HOME=/some/where/ echo ~ ~/x a~ '~' {~,b}
test %self = $fish_pid; and echo own pid
