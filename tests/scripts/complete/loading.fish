source $fixtures/show.fish

### files are loaded by path, once, unless declined
mkdir first second
set fish_complete_path $PWD/first $PWD/second
for name in present absent erased declined
    echo "echo loading $name >&2; complete -c $name -fa from-first" >first/$name.fish
    echo "complete -c $name -fa from-second" >second/$name.fish
end
function present
end
function erased
end
function declined
end
complete -c declined -e
complete -c erased -f
complete -c erased -e
show 'present from' 'present from' 'absent from' 'erased from' 'declined from'
#> present from| from-first
#> present from| from-first
#> absent from|
#> erased from| from-first
#> declined from|
#2> loading present
#2> loading erased

echo '# a function is loaded for what it wraps'
#> # a function is loaded for what it wraps
mkdir functions
echo 'function borrower --wraps present; end' >functions/borrower.fish
set -p fish_function_path $PWD/functions
show 'borrower from'
#> borrower from| from-first
