# only: shoal

### helpers that other people's completions and bindings call
printf abc >file
__fish_md5 file
#> 900150983cd24fb0d6963f7d28e17f72
__fish_md5 -s abc
#> 900150983cd24fb0d6963f7d28e17f72
__fish_print_commands | string match --regex '^(?:alias|set|__fish_md5)$'
#> alias
#> set
path is --type=dir (__fish_make_cache_dir tool); and echo made
#> made

### helpers for file types, manual pages and programs
mkdir -p bin data/applications manual/man1
printf '%s\n' '[MIME Cache]' 'text/plain=edit.desktop;' 'image/png=view.desktop;' >data/applications/mimeinfo.cache
XDG_DATA_DIRS=$PWD/data __fish_print_xdg_mimetypes
#> image/png
#> text/plain

touch manual/man1/frob.1.gz
complete info --no-files --arguments '(__fish_complete_man)'
MANPATH=$PWD/manual complete --do-complete 'info fro'
#> frob	Section 1

function fake --argument-names name
    printf '%s\n' '#!/bin/sh' $argv[2..] >bin/$name
    chmod +x bin/$name
end
set --prepend PATH $PWD/bin
fake gpg 'echo pub:u:255:22:0123ABCD:1:::u:' 'echo "uid:u::::1::X::Key <key@example.com>:"'
__fish_complete_gpg_key_id
#> 0123ABCD	Key <key@example.com>
__fish_complete_gpg_user_id gpg
#> Key <key@example.com>	0123ABCD
fake pacman 'echo "listed$1"'
__fish_print_pacman_packages
#> listed-Slq	Package
__fish_print_pacman_packages --installed
#> listed-Qq	Package
fake systemctl 'echo "cron.service enabled enabled"'
complete unit --no-files --arguments '(__fish_systemctl_services)'
complete --do-complete 'unit '
#> cron.service

fake ssh
fake pgrep
__fish_complete_ssh tunnel
__fish_complete_pgrep seek
complete --do-complete 'tunnel -' | string split --fields=1 \t | string match -- -4
#> -4
complete --do-complete 'seek --newe' | string split --fields=1 \t
#> --newest
