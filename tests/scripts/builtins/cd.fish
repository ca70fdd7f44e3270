### links, CDPATH and refusals
set top $PWD
mkdir -p real/inner elsewhere/found
ln -s real/inner link
builtin cd link; path basename $PWD (pwd -P)
#> link
#> inner
builtin cd ..; test $PWD = $top; and echo logical parent
#> logical parent
builtin cd -P link; path basename $PWD
#> inner
CDPATH=$top/elsewhere builtin cd found; path basename (sh -c pwd)
#> found
mv $top/elsewhere $top/moved
touch here; ls
#> here
builtin cd nowhere 2>/dev/null; echo $status
#> 1
$top/real/; path basename $PWD
#> real
