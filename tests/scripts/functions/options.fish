set -l specs (fish_opt -s v -l verbose) (fish_opt -l name -r) (fish_opt -s i -m) (fish_opt -s n -r -v _validate_int --min 1 --max 9)
printf '%s\n' $specs
argparse $specs -- -v --name x -i 1 -i 2 -n 5 rest
echo $_flag_verbose $_flag_name $_flag_i $_flag_n $argv
for value in 0 10 1.5
    argparse --name=try $specs -- -n $value
    echo $status
end
contains_seq b c -- a b c d
echo $status
contains_seq b d -- a b c d
echo $status
