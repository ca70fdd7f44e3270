export ONE=1 TWO='a=b c' EMPTY=
set -g later 'set before'
export later
setenv THREE 3
sh -c 'echo "$ONE|$TWO|${EMPTY-unset}|$later|$THREE"'
export SOME_PATH=/a:/b
printf '%s\n' $SOME_PATH
export PATH="$PATH:/added"
echo $PATH[-1]
setenv a b c 2>&1
echo $status
