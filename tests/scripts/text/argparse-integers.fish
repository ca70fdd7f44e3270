function check
    argparse 'n=!_validate_int --min -2 --max 10' -- $argv 2>/dev/null
    echo $status
end

### bounds of the integer validator
for value in -3 -2 0 010 10 11 +1 1.0 '' 1e1 - 99999999999999999
    check -n $value
end
#> 1
#> 0
#> 0
#> 0
#> 0
#> 1
#> 1
#> 1
#> 1
#> 1
#> 1
#> 1
#2> check: Value '-3' for flag 'n' less than min allowed of '-2'
#2> check: Value '11' for flag 'n' greater than max allowed of '10'
#2> check: Value '+1' for flag 'n' is not an integer
#2> check: Value '1.0' for flag 'n' is not an integer
#2> check: Value '' for flag 'n' is not an integer
#2> check: Value '1e1' for flag 'n' is not an integer
#2> check: Value '-' for flag 'n' is not an integer
#2> check: Value '99999999999999999' for flag 'n' greater than max allowed of '10'

### a validator of the user's own is run, however it got its name
mkdir functions
echo 'function _validate_int; return 3; end' >functions/_validate_int.fish
check -n 1
#> 0
set -p fish_function_path $PWD/functions
check -n 1
#> 3
function _validate_int
    return 4
end
check -n 1
#> 4
