# only: shoal
source $fixtures/offers.fish

### branches, files, remotes and aliases
source $fixtures/../../functions/fixtures/repository.fish
git tag v1
git config alias.unstage 'restore --staged'
echo stashed >one
git stash --quiet
echo changed >one
echo staged >two
git add two
mkdir new
touch 'a b' 'q"r' new/{x,y}

complete --do-complete='git swi'
#> switch	Change to another branch
complete --do-complete='git unst'
complete --do-complete='git add o'
offers 'git add '
#> unstage	Alias: restore --staged
offers 'git add new/'
#> one	Modified file
offers 'git restore '
#> git add | a b new/ one q"r
offers 'git unstage '
#> git add new/| new/x new/y
offers 'git switch '
#> git restore | one
offers 'git switch --detach v'
#> git unstage | two
offers 'git branch -d '
#> git switch | main topic
offers 'git log main..origin/t'
#> git switch --detach v| v1
offers 'git push '
#> git branch -d | main
offers 'git push origin m'
#> git log main..origin/t| main..origin/topic
offers 'git push --delete origin t'
#> git push | origin
offers 'git commit -m one '
#> git push origin m| main
offers 'git commit --am'
#> git push --delete origin t| topic
offers 'git stash pop '
#> git commit -m one | one two
offers 'git remote rename '
#> git commit --am| --amend
offers 'git rm '
#> git stash pop | stash@{0}
offers 'git rm src/'
#> git remote rename | origin
offers 'git show HEAD:src/'
#> git rm | one src/ two
offers 'git -C ../origin branch -d '
#> git rm src/| src/three
offers 'git fsck --lost'
#> git show HEAD:src/| HEAD:src/three
cd src
offers 'git add ../o'
#> git -C ../origin branch -d | main topic
offers 'git add :/o'
#> git fsck --lost| --lost-found
#> git add ../o| ../one
#> git add :/o| :/one
