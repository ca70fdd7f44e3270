complete -c fish_config -f
__shoal_complete_words fish_config __fish_is_first_token \
    browse 'Open the settings in a browser' prompt 'Try or choose a prompt' theme 'Try or choose colours'
__shoal_complete_words fish_config '__fish_is_nth_token 2; and __fish_seen_subcommand_from prompt theme' \
    choose 'Use one in this session' list 'List the names' save 'Use one from now on' show 'Show samples'
__shoal_complete_words fish_config '__fish_prev_arg_in theme' \
    demo 'Show the colours in use' dump 'Print the colours in use as a theme file'
for kind in prompt theme
    complete -c fish_config -n "__fish_seen_subcommand_from $kind" -n '__fish_seen_subcommand_from choose save show' -a "(fish_config $kind list)"
end
complete -c fish_config -n '__fish_seen_subcommand_from theme' -l color-theme -x -a 'dark light' -d 'Take this variant of the theme'
