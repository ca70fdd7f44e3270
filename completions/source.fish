complete -c source -k -n __fish_is_first_token -a '(__fish_complete_suffix .fish)'
