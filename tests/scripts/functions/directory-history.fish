### prevd, nextd and cd -
set -l top $PWD
function here --inherit-variable top
    echo (string replace $top . $PWD) / (string replace $top . $dirprev) / (string replace $top . $dirnext)
end
mkdir a b c
cd a
cd ../b
cd ../c
here
#> ./c / . ./a ./b /
prevd 2
here
#> ./a / . / ./c ./b
nextd
here
#> ./b / . ./a / ./c
cd -
here
#> ./a / . / ./c ./b
cd -
here
#> ./b / . ./a / ./c

# Staying put, failing and substitutions leave no trace.
cd .
cd missing 2>/dev/null
echo $status
#> 1
set -l ignored (cd $top/a; cd $top/b)
here
#> ./b / . ./a / ./c

# A new move forgets the way forward.
cd $top
here
#> . / . ./a ./b /
prevd 99 >/dev/null
here
#> . / / . ./b ./a
prevd x 2>&1
#> prevd: The number of positions to skip must be a non-negative integer

for round in (seq 20)
    cd $top/a
    cd $top/b
end
count $dirprev
#> 25
