function __shoal_paint --description 'Print the text in the colour that follows it, if any' --argument-names text
    if test -n "$text" -a -n "$argv[2]"
        printf '%s%s%s' "$(set_color $argv[2..])" $text "$(set_color --reset)"
    else
        printf '%s' $text
    end
end
