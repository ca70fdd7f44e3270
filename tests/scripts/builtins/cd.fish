set top $PWD
mkdir -p real/inner elsewhere/found
ln -s real/inner link
builtin cd link; path basename $PWD (pwd -P)
builtin cd ..; test $PWD = $top; and echo logical parent
builtin cd -P link; path basename $PWD
CDPATH=$top/elsewhere builtin cd found; path basename (sh -c pwd)
mv $top/elsewhere $top/moved
touch here; ls
builtin cd nowhere 2>/dev/null; echo $status
$top/real/; path basename $PWD
