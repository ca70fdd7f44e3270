### a stage waits to rewrite the file that an earlier one reads
seq 30000 >f
function produce; while read -l line; echo $line; end <f; end
function save; cat >f; end
produce | save; count <f
produce | sort -n | save; count <f
produce | begin; tee f >/dev/null; end; count <f
produce | string trim | cat >f; count <f
#> 30000
#> 30000
#> 30000
#> 30000

### the same for a file that was named to a program, under another name
seq 200000 >f; ln -s f link
function produce; cat link; end
produce | begin; cat >f; end; count <f
#> 200000

### the same for a file that only a program's argument names
seq 200000 >f
begin; sh -c 'cat f'; end | begin; cat >f; end; count <f
begin; cat f; end | begin; cp /dev/stdin f; end; count <f
begin; cat f; end | begin; sh -c 'cat >f'; end; count <f
begin; dd if=f status=none; end | begin; dd of=f status=none; end; count <f
#> 200000
#> 200000
#> 200000
#> 200000

### the same for a file that a function was given, and opens later
seq 100 >f
function headed; echo header; sleep 0.3; cat $argv; end
function save; cat >$argv; end
headed f | save f; count <f
#> 101

### a stage waits to read the file that an earlier one writes
begin; echo go; sleep 0.3; echo all >&2; end 2>f | begin; read line; cat f; end
#> all

### appending to the file that is being read ends
seq 30000 >f
begin; cat f; end | while read -l line; echo $line >>f; end
count <f
#> 60000

### a stage does not see the folder that an earlier one visits
mkdir a
function visit; pushd a; echo x; sleep 0.3; popd; end
visit | while read -l line; echo $line >>log; end
echo **log
#> log

### nor the folder that a later one enters
mkdir a; touch here
begin; echo x; sleep 0.4; ls; end | begin; cd a; cat; end
path basename $PWD
#> x
#> a
#> here
#> a

### what a stage prints in the folder where it stays is read there
mkdir a; touch a/inner
begin; cd a; ls; sleep 0.3; end | while read -l name; path filter -f $name; end
#> inner

### a stage that keeps visiting a folder still streams
# only: shoal
mkdir a
while true; pushd a; echo x; popd; sleep 0.01; end | read line
echo $line
#> x
