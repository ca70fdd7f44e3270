# only: shoal

### variables, functions, the folder and the mask stay inside
mkdir in; set -g g 1; set -l l a b; set --map m k v; function f; echo outer; end; umask 022
begin --subshell
    set g 2; set -a l c; set m[k] w; set -gx NEW 1; cd in; umask 077
    function f; echo inner; end
    echo $g $l $m[k] (path basename $PWD) (umask) (f) (sh -c 'echo $NEW ${PWD##*/}')
end
echo $g $l $m[k] (path filter -d in) (umask) (f) (sh -c 'echo "[$NEW]"')
#> 2 a b c w in 0077 inner 1 in
#> 1 a b v in 0022 outer []

### one command means different things inside and outside
function f; echo outer; end
function call; f; end
call; begin --subshell; function f; echo inner; end; call; end; call
#> outer
#> inner
#> outer

### exit, return and break end only the block
begin --subshell; exit 3; echo no; end; echo $status
function f; begin --subshell; return 4; end; echo $status; end; f
for i in 1 2; begin --subshell; break; end; echo $i; end
begin --subshell; exec sh -c 'exit 5'; echo no; end; echo $status
#> 3
#> 4
#> 1
#> 2
#> 5

### universal variables come out, and their handlers run
echo 'function seen --on-variable u; echo seen (set -q inside; and echo inside); end
begin --subshell; set -g inside; set -U u 1; end; echo $u' >inner.fish
fish inner.fish
#> seen inside
#> seen
#> 1

### abbreviations, completions and bindings stay inside
abbr -a a one; complete -c mine -l old; bind ctrl-g old
begin --subshell
    abbr -a b two; complete -c mine -l new; bind ctrl-g new
    abbr --list; complete -C 'mine --' | sort
end
abbr --list; complete -C 'mine --'; bind --user ctrl-g
#> a
#> b
#> --new
#> --old
#> a
#> --old
#> bind ctrl-g old

### limits stay inside
# only: posix
set before (ulimit -n)
begin --subshell; ulimit -n 50; sh -c 'ulimit -n'; end
test (sh -c 'ulimit -n') = $before -a (ulimit -n) = $before; echo $status
#> 50
#> 0

### its own exit handlers run at its end, and the shell's do not
function outer --on-event fish_exit; echo outer; end
begin --subshell; trap 'echo inner' EXIT; echo body; end
echo after
#> body
#> inner
#> after
#> outer

### the shell's signal handlers run while it is under way
function got --on-signal USR1; set -g got yes; echo signal; end
begin --subshell; kill -USR1 $fish_pid; sleep 0.2; echo "[$got]"; end
echo $got
#> signal
#> []
#> yes

### it waits only for its own jobs, and psub works
sleep 20 &
begin --subshell; sleep 0.01 & wait; jobs -q; or cat (echo none | psub); end
kill $last_pid
#> none

### in pipelines and substitutions, and nested
set x 0
seq 2 | begin --subshell; read x; begin --subshell; read x; echo $x; end; echo $x; end | string join ,
echo (begin --subshell; set x 9; echo $x; end) $x
#> 2,1
#> 9 0
