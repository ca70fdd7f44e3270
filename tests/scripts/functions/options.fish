### fish_opt writes specifications for argparse
set -l specs (fish_opt -s v -l verbose) (fish_opt -l name -r) (fish_opt -s i -m) (fish_opt -s n -r -v _validate_int --min 1 --max 9)
printf '%s\n' $specs
#> v/verbose
#> /name=
#> i=+
#> n=!_validate_int --min 1 --max 9
argparse $specs -- -v --name x -i 1 -i 2 -n 5 rest
echo $_flag_verbose $_flag_name $_flag_i $_flag_n $argv
#> -v x 1 2 5 rest
for value in 0 10 1.5
    argparse --name=try $specs -- -n $value
    echo $status
end
#> 1
#> 1
#> 1
#2> try: Value '0' for flag 'n' less than min allowed of '1'
#2> try: Value '10' for flag 'n' greater than max allowed of '9'
#2> try: Value '1.5' for flag 'n' is not an integer
contains_seq b c -- a b c d
echo $status
#> 0
contains_seq b d -- a b c d
echo $status
#> 1
