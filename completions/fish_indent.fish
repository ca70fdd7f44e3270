complete -c fish_indent -k -a '(__fish_complete_suffix .fish)'
