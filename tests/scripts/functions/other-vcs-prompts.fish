# only: shoal
function set_color
end
function stand_in --argument-names program script
    printf '#!/bin/sh\n%s\n' $script >bin/$program
    chmod +x bin/$program
end

### Mercurial, Subversion, Darcs, Jujutsu and Fossil
mkdir -p bin hg/{.hg,deep} svn/.svn darcs/_darcs jj/.jj fossil
set --prepend PATH $PWD/bin
stand_in hg 'printf "M a\nA b\n  a\n? c\n"'
stand_in svn 'case $1 in info) echo "Revision: 42";; *) printf "M       a\n?       b\nA  +    c\n";; esac'
stand_in darcs 'printf "M ./a +1\nM ./b -1\na ./c\n"'
stand_in jj 'echo "kx main"'
stand_in fossil 'case $1 in branch) echo trunk;; *) echo "EDITED a";; esac'
touch hg/.hg/dirstate fossil/.fslckout
echo stable >hg/.hg/branch
echo mark >hg/.hg/bookmarks.current

fish_vcs_prompt
echo outside: $status
#> outside: 1
for folder in hg/deep darcs jj fossil
    pushd $folder
    echo (fish_vcs_prompt)
    popd
end
#>  (stable|mark)
#>  (darcs|*2…1)
#>  (kx main)
#>  (trunk *)
cd svn
echo (fish_svn_prompt)
#>  (42|?AM|+)
cd ../hg
set -g fish_prompt_hg_show_informative_status
echo (fish_hg_prompt)
#> |(stable|mark)⚡✚*⇒?
