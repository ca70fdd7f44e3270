# only: shoal

### cdh and dirh
set -g HOME $PWD
function set_color
end
mkdir a b gone
cd a
cd ../gone
cd ../b
cd ..
rmdir gone
echo b | cdh
#>  b  2)  ~/a
#>  a  1)  ~/b
dirs
#> ~/a
echo 9 | cdh 2>&1 | tail -n 1
#> cdh: '9' is not on the list
prevd
dirh | string replace $HOME '~'
#>  4) ~
#>  3) ~/a
#>  2) ~/gone
#>  1) ~/b
#> ~
#>  1) ~/a
#>

# A step into a directory that has gone changes nothing.
set -l before $PWD $dirprev $dirnext
prevd 2 2>/dev/null
echo $status
#> 1
test "$before" = "$PWD $dirprev $dirnext"
and echo unchanged
#> unchanged
