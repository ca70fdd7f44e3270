# only: shoal
source (status dirname)/fixtures/offers.fish
source (status dirname)/../functions/fixtures/repository.fish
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
complete --do-complete='git unst'
complete --do-complete='git add o'
offers 'git add '
offers 'git add new/'
offers 'git restore '
offers 'git unstage '
offers 'git switch '
offers 'git switch --detach v'
offers 'git branch -d '
offers 'git log main..origin/t'
offers 'git push '
offers 'git push origin m'
offers 'git push --delete origin t'
offers 'git commit -m one '
offers 'git commit --am'
offers 'git stash pop '
offers 'git remote rename '
offers 'git rm '
offers 'git rm src/'
offers 'git show HEAD:src/'
offers 'git -C ../origin branch -d '
offers 'git fsck --lost'
cd src
offers 'git add ../o'
offers 'git add :/o'
