complete -c eval -f -a '(__fish_complete_subcommand)'
