### order, duplicates and missing folders
mkdir a b c
touch file
set -g fish_user_paths
function show
    echo $argv[1]: (string replace $PWD/ '' $fish_user_paths)
end
fish_add_path a/ ./b
show $status
#> 0: a b
fish_add_path b
show $status
#> 1: a b
fish_add_path --append c missing file
show $status
#> 0: a b c
fish_add_path --move c b c
show $status
#> 0: c b a
fish_add_path --dry-run --move a | string replace --all $PWD/ ''
#> set fish_user_paths a c b
show $status
#> 0: c b a
mkdir d
fish_add_path --path --append d
string replace $PWD/ '' $PATH[-1]
#> d
