mkdir a b c
touch file
set -g fish_user_paths
function show
    echo $argv[1]: (string replace $PWD/ '' $fish_user_paths)
end
fish_add_path a/ ./b
show $status
fish_add_path b
show $status
fish_add_path --append c missing file
show $status
fish_add_path --move c b c
show $status
fish_add_path --dry-run --move a | string replace --all $PWD/ ''
show $status
mkdir d
fish_add_path --path --append d
string replace $PWD/ '' $PATH[-1]
