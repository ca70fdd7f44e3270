### branch, state and upstream
fish_git_prompt
echo outside: $status
#> outside: 1
source $fixtures/repository.fish
function show
    echo "$argv:"(fish_git_prompt)
end
show plain
#> plain: (main)
fish_git_prompt '[%s]'
echo
#> [main]

git commit --quiet --allow-empty --message=ahead
echo stashed >one
git stash --quiet
echo changed >one
echo staged >two
git add two
touch new
show nothing asked
#> nothing asked: (main)

for option in dirtystate untrackedfiles stashstate
    set -g __fish_git_prompt_show$option yes
end
set -g __fish_git_prompt_showupstream auto
show flags
#> flags: (main +*%$>)
git config bash.showDirtyState false
show overruled by git
#> overruled by git: (main %$>)
git config --unset bash.showDirtyState

set -g __fish_git_prompt_show_informative_status 1
show informative
#> informative: (main|↑1|●1✚1…1⚑1)
set --erase __fish_git_prompt_show{_informative_status,dirtystate,untrackedfiles,stashstate,upstream}

git commit --quiet --all --message=ours
git switch --quiet topic
echo theirs >one
git commit --quiet --all --message=theirs
git merge main >/dev/null
show merging
#> merging: (topic|MERGING)
fish_print_git_action
echo
#> merge
git merge --abort
git rebase main &>/dev/null
show rebasing
#> rebasing: (topic|REBASE-i 1/1)
git rebase --abort

git tag v1
git switch --quiet --detach
show detached
#> detached: ((v1))
git switch --quiet --create a-long-name
set -g __fish_git_prompt_shorten_branch_len 5
show shortened
#> shortened: (a-lo…)
set --erase __fish_git_prompt_shorten_branch_len
cd .git
show inside
#> inside: (GIT_DIR!)
