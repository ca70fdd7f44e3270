set -g HOME /home/some.one
prompt_pwd /home/some.one /home/some.one/.config/fish/conf.d /home/some.ones/x /home/someXone/x /
prompt_pwd --dir-length=3 /usr/local/.hidden/ünïcödé/last
prompt_pwd --full-length-dirs=2 /usr/local/share/fish
prompt_pwd --full-length-dirs=0 /usr/local
set -g fish_prompt_pwd_dir_length 0
prompt_pwd /usr/local/share /a/(printf '\e[2J')b
fish_status_to_signal 0 1 128 130 137 200
