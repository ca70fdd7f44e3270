complete -c random -f -n __fish_is_first_token -a choice -d 'Pick one of the arguments'
