set -l top $PWD
function here --inherit-variable top
    echo (string replace $top . $PWD) / (string replace $top . $dirprev) / (string replace $top . $dirnext)
end
mkdir a b c
cd a
cd ../b
cd ../c
here
prevd 2
here
nextd
here
cd -
here
cd -
here

# Staying put, failing and substitutions leave no trace.
cd .
cd missing 2>/dev/null
echo $status
set -l ignored (cd $top/a; cd $top/b)
here

# A new move forgets the way forward.
cd $top
here
prevd 99 >/dev/null
here
prevd x 2>&1

for round in (seq 20)
    cd $top/a
    cd $top/b
end
count $dirprev
