### a script is read anew each time, even if its size and times are as they were
echo 'echo one' >script
ln -s script link
source script
#> one
source link
#> one
echo 'echo two' >script
source script
#> two
source link
#> two
source script
#> two
touch -r script time
echo 'echo six' >script
touch -r time script
source script
#> six
echo 'echo ten' >other
source link
#> six
ln -sf other link
source link
#> ten
mv other script
source script
#> ten
