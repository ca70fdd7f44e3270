### export and setenv
export ONE=1 TWO='a=b c' EMPTY=
set -g later 'set before'
export later
setenv THREE 3
sh -c 'echo "$ONE|$TWO|${EMPTY-unset}|$later|$THREE"'
#> 1|a=b c||set before|3
export SOME_PATH=/a:/b
printf '%s\n' $SOME_PATH
#> /a
#> /b
export PATH="$PATH:/added"
echo $PATH[-1]
#> /added
setenv a b c 2>&1
#> setenv: Too many arguments
echo $status
#> 1
