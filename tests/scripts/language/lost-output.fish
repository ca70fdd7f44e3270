### a failed write is the failure of the builtin that made it
function report; echo a; or return 7; end
report >/dev/full; echo $status
begin; echo a; echo $status >&2; set x 1; true; echo $status >&2; end >/dev/full
for i in 1 2; printf a; end >/dev/full; and echo replaced
#> 7
#2> write: No space left on device
#2> write: No space left on device
#2> 1
#2> 0
#2> write: No space left on device
#2> write: No space left on device
#status 1

### a script sees that its own output failed
fish -c 'echo a; or exit 7' >/dev/full 2>&1
#status 7

### a program whose redirection fails stops the stages after it
echo keep >out
cat <absent | sort >out
echo $status $pipestatus; cat out
#> 1 1 1
#> keep
#2> warning: An error occurred while redirecting file 'absent'
#2> warning: Path 'absent' does not exist

### so does a program that cannot start
printf '#!/nonexistent\n' >bad; chmod +x bad; echo keep >out
fish -c './bad | sort >out; echo $status $pipestatus' 2>/dev/null; cat out
#> 1 127 1
#> keep

### a builtin, function or block that cannot be redirected stops the stages after it
echo keep >file
for first in 'string upper <absent' 'save <absent' 'begin; echo a; end >absent/x'
    fish -c "function save; cat >file; end; $first | save; echo \$status \$pipestatus" 2>/dev/null
end
#> 1 1 1
#> 1 1 1
#> 1 1 1
cat file
#> keep

### the programs at the end of a pipeline run all the same
fish -c 'string upper <absent | wc -l; echo $pipestatus' 2>/dev/null
#> 0
#> 1 0

### both streams are piped after the redirections
function both; echo out; echo err >&2; end
both >/dev/null &| count
both 2>/dev/null &| count
#> 0
#> 2

### read sees what was written to its file since the last line
printf 'a\nb\n' >f
begin; read -l x; printf 'a\nZ\n' >f; read -l y; echo $x $y; end <f
#> a Z
