complete -c commandline -f
complete -c commandline -n '__fish_seen_argument -s f -l function' -a '(bind --function-names)' -d 'Input function'
