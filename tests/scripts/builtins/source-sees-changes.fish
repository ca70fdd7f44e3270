# A script is read anew each time, even if its size and times are as they were.
echo 'echo one' >script
ln -s script link
source script
source link
echo 'echo two' >script
source script
source link
source script
touch -r script time
echo 'echo six' >script
touch -r time script
source script
echo 'echo ten' >other
source link
ln -sf other link
source link
mv other script
source script
