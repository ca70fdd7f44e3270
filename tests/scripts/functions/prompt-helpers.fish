# only: shoal

### a home that ends in a slash, is the root, or is empty
HOME=/home/some.one// prompt_pwd /home/some.one/src/x
#> ~/s/x
HOME=/ prompt_pwd /srv/www
#> /s/www
HOME= prompt_pwd /srv/www
#> /s/www

### characters are cut whole, and a setting that is no number does no harm
prompt_pwd --dir-length=2 /🐟🐠🐡/.🦈🐋🐬/end
#> /🐟🐠/.🦈🐋/end
prompt_pwd --full-length-dirs=9 /usr/local/share
#> /usr/local/share
fish_prompt_pwd_dir_length=many prompt_pwd /usr/local/share
#> /usr/local/share
fish_prompt_pwd_full_dirs=many prompt_pwd /usr/local/share
#> /u/l/share
fish_prompt_pwd_dir_length=3 fish_prompt_pwd_full_dirs=2 prompt_pwd -d 1 /usr/local/share
#> /u/local/share

### the search for a repository starts where a link leads, and stops at the nearest match
mkdir -p outer/inner/deep
touch outer/one outer/two outer/inner/two outer/inner/three
ln -s outer/inner/deep link
set -l top (pwd -P)
cd link
__shoal_find_upwards one two three | string replace $top ''
#> /outer/inner/two
#> /outer/inner/three
__shoal_find_upwards one | string replace $top ''
#> /outer/one
__shoal_find_upwards no-file-has-this-name
echo $status
#> 1

### the prompt's private builtins are not listed
builtin --names | string match '__*'
complete --do-complete 'builtin __shoal'
echo none listed
#> none listed
