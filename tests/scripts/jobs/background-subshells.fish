# only: shoal

### it is a job with a process of its own
mkfifo gate
begin --subshell; read line <gate; echo got $line; exit 3; end &
set pid $last_pid
test $pid != $fish_pid; and jobs -q $pid; and echo running
function ended --on-process-exit $pid; echo status $argv[3]; end
echo go >gate; wait $pid
#> running
#> got go
#> status 3

### it has a copy of the state, and changes none
mkdir in; cd in; umask 027
set -g bytes \xff\n'a b' ''; set --map colour apple red; set -gx list a b; set --path dirs x y
set kept 1
function f -a name -V kept -d described; echo $name $kept; string upper <<END
here
END
end
function changed --on-variable bytes; echo handler; end
function call
    set -l local inside
    false
    begin --subshell
        echo $status $local $argv (count $list) "$dirs" $colour[apple] (path basename $PWD) (umask)
        string escape $bytes; sh -c 'echo $list'
        f named; functions -Dv f | tail -1
        set bytes other
    end &
end
call one two; wait; count $bytes
#> 1 inside one two 2 x:y red in 0027
#> \Xff\na\ b
#> ''
#> a b
#> named 1
#> HERE
#> described
#> handler
#> 2

### a large state arrives whole, even if the shell ends at once
mkfifo result
fish -c 'set big (seq 200000); begin --subshell; count $big >result; end &'
cat result
#> 200000

### in a pipeline, with redirections
seq 3 | begin --subshell; while read n; math $n x 2; end; end | begin --subshell; cat | string join +; end >out &
wait; cat out
#> 2+4+6

### kill ends the programs that it started
mkfifo started held
begin --subshell; sh -c 'echo >started; exec sleep 60' >held; end &
cat held &
read <started; kill (jobs -p | sort -n)[1]; wait; echo over
#> over

### universal variables come out
fish -c 'begin --subshell; set -U found 1; end & wait'; fish -c 'echo $found'
#> 1

### errors name the script's line, and strict code stays strict
begin --subshell --strict
    false
    echo no
end &
wait
#2> case.fish (line 4): Failed with status 1: false

### in a script a function stays in the foreground, unless the feature is on
set code 'function f; set -g ran yes; end; f & begin; set -g also yes; end & wait; echo "$ran,$also"'
fish -c $code; fish -f all -c $code; fish -f background-functions -c $code
#> yes,yes
#> yes,yes
#> ,

### limits go along
# only: posix
ulimit -Sn 77
begin --subshell; sh -c 'ulimit -n'; end & wait
#> 77
