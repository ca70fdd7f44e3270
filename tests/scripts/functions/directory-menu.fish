# only: shoal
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
dirs
echo 9 | cdh 2>&1 | tail -n 1
prevd
dirh | string replace $HOME '~'

# A step into a directory that has gone changes nothing.
set -l before $PWD $dirprev $dirnext
prevd 2 2>/dev/null
echo $status
test "$before" = "$PWD $dirprev $dirnext"
and echo unchanged
