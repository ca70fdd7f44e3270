# only: shoal
# Helpers that other people's completions and bindings call.
printf abc >file
__fish_md5 file
__fish_md5 -s abc
__fish_print_commands | string match --regex '^(?:alias|set|__fish_md5)$'
path is --type=dir (__fish_make_cache_dir tool); and echo made

mkdir -p bin data/applications manual/man1
printf '%s\n' '[MIME Cache]' 'text/plain=edit.desktop;' 'image/png=view.desktop;' >data/applications/mimeinfo.cache
XDG_DATA_DIRS=$PWD/data __fish_print_xdg_mimetypes

touch manual/man1/frob.1.gz
complete info --no-files --arguments '(__fish_complete_man)'
MANPATH=$PWD/manual complete --do-complete 'info fro'

function fake --argument-names name
    printf '%s\n' '#!/bin/sh' $argv[2..] >bin/$name
    chmod +x bin/$name
end
set --prepend PATH $PWD/bin
fake gpg 'echo pub:u:255:22:0123ABCD:1:::u:' 'echo "uid:u::::1::X::Key <key@example.com>:"'
__fish_complete_gpg_key_id
__fish_complete_gpg_user_id gpg
fake pacman 'echo "listed$1"'
__fish_print_pacman_packages
__fish_print_pacman_packages --installed
fake systemctl 'echo "cron.service enabled enabled"'
complete unit --no-files --arguments '(__fish_systemctl_services)'
complete --do-complete 'unit '

fake ssh
fake pgrep
__fish_complete_ssh tunnel
__fish_complete_pgrep seek
complete --do-complete 'tunnel -' | string split --fields=1 \t | string match -- -4
complete --do-complete 'seek --newe' | string split --fields=1 \t
