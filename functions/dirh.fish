function dirh --description 'Show the directory history'
    argparse --name=dirh --max-args=0 h/help -- $argv
    or return
    if set -q _flag_help
        __fish_print_help dirh
        return 0
    end

    set -l distance (count $dirprev)
    for directory in $dirprev
        printf '%2d) %s\n' $distance $directory
        set distance (math $distance - 1)
    end
    printf '%s%s%s\n' "$(set_color $fish_color_history_current)" $PWD "$(set_color --reset)"
    for directory in $dirnext[-1..1]
        set distance (math $distance + 1)
        printf '%2d) %s\n' $distance $directory
    end
    echo
end
