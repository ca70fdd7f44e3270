complete -c set -n __fish_is_first_token -f -a '(__shoal_complete_variables)'
complete -c set -n '__fish_seen_argument -s e -l erase -s q -l query -s S -l show -l keys' -f -a '(__shoal_complete_variables)'
complete -c set -n 'string match -qr "^fish_(pager_)?color_" -- (__fish_first_token)' -n 'not __fish_is_first_token' -f -a '(set_color --print-colors)' -d Colour
complete -c set -n '__fish_prev_arg_in fish_key_bindings' -f -a '(functions --names | string match "*_key_bindings")'
complete -c set -n 'string match -qr "^(LANG|LC_.*)\$" -- (commandline -xpc)[-1]' -f -a '(command -q locale; and locale -a)' -d Locale
