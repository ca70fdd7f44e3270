### pushd, popd and dirs
set -g HOME $PWD
mkdir a b 'c d'
pushd a
pushd ../b
pushd ../'c d'
dirs
#> ~/c d ~/b ~/a ~
pushd
dirs
#> ~/b ~/c d ~/a ~
pushd +2
#> ~/a ~ ~/b ~/c d
pushd -0
#> ~/c d ~/a ~ ~/b
pushd +4 2>&1
#> pushd: +4: directory stack index out of range
pushd missing 2>/dev/null
or dirs
#> ~/c d ~/a ~ ~/b
popd
dirs
#> ~/a ~ ~/b
dirs -c
dirs
#> ~/a
popd 2>&1
#> popd: Directory stack is empty…
echo $status
#> 1
pushd 2>&1
#> pushd: no other directory
#status 1
