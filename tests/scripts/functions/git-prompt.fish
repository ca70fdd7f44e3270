fish_git_prompt
echo outside: $status
source (status dirname)/fixtures/repository.fish
function show
    echo "$argv:"(fish_git_prompt)
end
show plain
fish_git_prompt '[%s]'
echo

git commit --quiet --allow-empty --message=ahead
echo stashed >one
git stash --quiet
echo changed >one
echo staged >two
git add two
touch new
show nothing asked

for option in dirtystate untrackedfiles stashstate
    set -g __fish_git_prompt_show$option yes
end
set -g __fish_git_prompt_showupstream auto
show flags
git config bash.showDirtyState false
show overruled by git
git config --unset bash.showDirtyState

set -g __fish_git_prompt_show_informative_status 1
show informative
set --erase __fish_git_prompt_show{_informative_status,dirtystate,untrackedfiles,stashstate,upstream}

git commit --quiet --all --message=ours
git switch --quiet topic
echo theirs >one
git commit --quiet --all --message=theirs
git merge main >/dev/null
show merging
fish_print_git_action
echo
git merge --abort
git rebase main &>/dev/null
show rebasing
git rebase --abort

git tag v1
git switch --quiet --detach
show detached
git switch --quiet --create a-long-name
set -g __fish_git_prompt_shorten_branch_len 5
show shortened
set --erase __fish_git_prompt_shorten_branch_len
cd .git
show inside
