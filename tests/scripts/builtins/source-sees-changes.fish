# A script's text is remembered once its file has been still for a moment.
echo 'echo one' >script
ln -s script link
sleep 0.1
source script
source link
echo 'echo two' >script
source script
source link
sleep 0.1
source script
touch -r script time
echo 'echo six' >script
touch -r time script
source script
echo 'echo ten' >other
sleep 0.1
source link
ln -sf other link
source link
mv other script
source script
