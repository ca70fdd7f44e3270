# only: shoal

### a failure ends the block with its status and one message
begin --strict
    echo a
    sh -c 'exit 3'
    echo b
end; or echo caught $status
#> a
#> caught 3
#2> case.fish (line 5): Failed with status 3: sh -c 'exit 3'

### tested commands do not count
begin --strict
    if false; else if false; end
    while false; end
    not true
    false && echo no
    false || true
    false; or true
    false
    and echo no
    false; or set x 1
    for i in 1; false; and echo no; end
    begin; true; false; end; or true
    if begin; true; and false; end; end
    for i in 1; false; and echo no; end | cat
    echo reached
end
#> reached

### the last command of a chain counts
begin --strict; true && false; echo no; end 2>/dev/null; echo $status
begin --strict; false; or false; echo no; end 2>/dev/null; echo $status
begin --strict; for i in 1 2; echo $i; false; end; echo no; end 2>/dev/null; echo $status
#> 1
#> 1
#> 1
#> 1

### a failed stage fails its pipeline, unless SIGPIPE ended it
function endless; yes; end
begin --strict
    yes | head -1
    endless | head -1
    begin; yes; end | head -1
    if false | true; echo no; end
    sh -c 'exit 4' | cat
    echo no
end
#> y
#> y
#> y
#2> case.fish (line 9): Failed with status 4: sh -c 'exit 4'
#status 4

### a failure inside a stage ends it and the block
begin --strict; begin; echo a; false; echo no; end | cat; echo no; end
#> a
#2> case.fish (line 3): Failed with status 1: false
#status 1

### a failed substitution stops the command before it runs
begin --strict; echo ran (false; echo no); echo no; end
begin --strict; set x (false); or echo handled; set -q x; or echo unset; end
begin --strict; for x in (false); end; echo no; end
#> handled
#> unset
#2> case.fish (line 3): Failed with status 1: false
#2> case.fish (line 5): Failed with status 1: false
#status 1

### so does a variable that is not set
set empty
begin --strict; echo a $empty $empty[3]; echo "$absent/"; echo no; end
#> a
#2> case.fish (line 4): The variable 'absent' is not set
#2> begin --strict; echo a $empty $empty[3]; echo "$absent/"; echo no; end
#2>                                          ^~~~~~~~~~~~~~^
#status 121

### a failed redirection counts
fish -c 'begin --strict; begin; end <absent; echo no; end' 2>/dev/null
#status 1

### it is lexical
function loose; false; echo loose $absent; end
function tight --strict; false; echo no; end
begin --strict; loose; end
if tight 2>/dev/null; else; echo still strict; end
begin --strict; tight; echo no; end
#> loose
#> still strict
#2> case.fish (line 4): Failed with status 1: false
#status 1

### a function defined in strict code is strict, and prints so
begin --strict; function f; false; echo no; end; end
f 2>/dev/null; functions f | string match 'function*'
#> function f --strict

### return and exit are no failures
function f --strict; return 3; end
f; echo $status
begin --strict; begin --subshell; exit 4; end; echo no; end 2>/dev/null; echo $status
#> 3
#> 4

### the whole script
echo 'false; echo loose' >library.fish
fish --strict -c 'source library.fish; false; echo no' -c 'echo no'
#> loose
#2> fish (line 1): Failed with status 1: false
#status 1
