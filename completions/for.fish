complete -c for -f -n '__fish_is_nth_token 1'
complete -c for -f -n '__fish_is_nth_token 2' -a in
