# Times git completions in a repository of 10,000 files. Run it with each shell to be compared.
set -l folder (mktemp -d)
cd $folder
git init --quiet
mkdir d(seq 100)
for directory in d*
    touch $directory/f(seq 100)
end
git add .
git -c user.name=Bench -c user.email=bench@example.com commit --quiet --message=first
for file in d1*/f1
    echo changed >$file
end
touch d{2,3}/new

function milliseconds --argument-names line
    set -l start (date +%s%N)
    complete --do-complete=$line >/dev/null
    math --scale=0 \((date +%s%N) - $start\) / 1000000
end

printf '%-20s %5d ms\n' 'first use' (milliseconds 'git ')
for line in 'git ' 'git add ' 'git checkout ' 'git diff ' 'git rm ' 'git log d5/' 'git commit --'
    set -l times (for round in (seq 9); milliseconds $line; end | path sort)
    printf '%-20s %5d ms\n' $line $times[5]
end
cd /
rm -rf $folder
