# only: shoal posix
mkdir in out; printf 'b\na\n' >in/names; echo secret >key

### a block gets what it is granted, and nothing else
begin --allow-read=in --allow-write=out --allow-run=sort
    sort <in/names >out/names
    read line <key; or echo builtin refused
    sort key; or echo program refused
    cat in/names; or echo not run
end 2>/dev/null
cat out/names
#> builtin refused
#> program refused
#> not run
#> a
#> b

### confine runs a program, a builtin or a function
function first; read line <$argv; and echo $line; end
confine --allow-read=in cat in/names
confine --allow-read=in first in/names
confine cat key 2>/dev/null; or confine first key 2>/dev/null; or confine source key 2>/dev/null; or echo refused
#> b
#> a
#> b
#> refused

### exported variables come in only by name, and nothing comes out
set plain 1; set -x TOKEN t; set -x LIST a b; set -l local 2
begin --allow-env=LIST
    echo $plain $local "[$TOKEN]" (count $LIST)
    set plain changed
    exit 3
end
echo $status $plain
#> 1 2 [] 2
#> 3 1

### functions that were not loaded yet are there
mkdir lib; echo 'function greet; echo hello; end' >lib/greet.fish
set fish_function_path $PWD/lib
confine greet
#> hello

### in pipelines, substitutions and the background
echo (seq 3 | confine string join + | confine --allow-read=in cat)
confine --allow-write=out touch out/made &
jobs -q $last_pid; echo $status; wait; path filter out/made
#> 1+2+3
#> 0
#> out/made

### a flag that expands to nothing leaves the block confined
begin --allow-read=$empty --timeout=60; read line <key; or echo refused; end 2>/dev/null
#> refused

### a mistyped flag runs nothing
fish -c 'begin --alow-read=.; echo ran; end; echo $status; confine --alow-read=. echo ran; echo $status' 2>/dev/null
#> 127
#> 2

### inside a sandbox it can only narrow
fish --allow-read=in --allow-run=cat -c '
    confine --allow-read=in cat in/names
    confine cat in/names; or echo narrowed
    confine --allow-read cat key; or echo no wider for programs
    begin --allow-read; read line </etc/passwd; end; or echo no wider for builtins
    confine --allow-run --allow-read sort in/names; or echo no more programs' 2>/dev/null
#> b
#> a
#> narrowed
#> no wider for programs
#> no wider for builtins
#> no more programs

### a background subshell in a sandbox has the same permissions
fish --allow-read=in -c '
    begin --subshell
        read line <in/names; echo $line
        read line <key; or echo refused
        cat in/names; or echo not run
    end &
    wait' 2>/dev/null
#> b
#> refused
#> not run

### a time limit ends the block and not the script
begin --timeout=0.2; sleep 60; end 2>/dev/null; echo $status
#> 124

### a function may run the program that it wraps, and no other
function sort; command sort -r $argv; cat in/names; end
confine --allow-read=in sort in/names 2>/dev/null; echo $status
#> b
#> a
#> 126
