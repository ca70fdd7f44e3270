function check
    argparse 'n=!_validate_int --min -2 --max 10' -- $argv 2>/dev/null
    echo $status
end
for value in -3 -2 0 010 10 11 +1 1.0 '' 1e1 - 99999999999999999
    check -n $value
end

# A validator of the user's own is run, however it got its name.
mkdir functions
echo 'function _validate_int; return 3; end' >functions/_validate_int.fish
check -n 1
set -p fish_function_path $PWD/functions
check -n 1
function _validate_int
    return 4
end
check -n 1
