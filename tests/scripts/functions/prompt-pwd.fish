### home and shortened folders
set -g HOME /home/some.one
prompt_pwd /home/some.one /home/some.one/.config/fish/conf.d /home/some.ones/x /home/someXone/x /
#> ~
#> ~/.c/f/conf.d
#> /h/s/x
#> /h/s/x
#> /
prompt_pwd --dir-length=3 /usr/local/.hidden/ünïcödé/last
#> /usr/loc/.hid/ünï/last
prompt_pwd --full-length-dirs=2 /usr/local/share/fish
#> /u/l/share/fish
prompt_pwd --full-length-dirs=0 /usr/local
#> /u/l
set -g fish_prompt_pwd_dir_length 0
prompt_pwd /usr/local/share /a/(printf '\e[2J')b
#> /usr/local/share
#> /a/[2Jb
fish_status_to_signal 0 1 128 130 137 200
#> 0
#> 1
#> 128
#> SIGINT
#> SIGKILL
#> 200
