set -g HOME $PWD
mkdir a b 'c d'
pushd a
pushd ../b
pushd ../'c d'
dirs
pushd
dirs
pushd +2
pushd -0
pushd +4 2>&1
pushd missing 2>/dev/null
or dirs
popd
dirs
dirs -c
dirs
popd 2>&1
echo $status
pushd 2>&1
