function fish_vi_key_bindings --description 'Use the vi-style key bindings'
    argparse --max-args 1 h/help no-erase -- $argv; or return
    if set -q _flag_help
        __fish_print_help fish_vi_key_bindings
        return
    end
    set -l mode $argv insert
    if not contains -- $mode[1] insert default visual
        printf (_ "%s: the first mode must be insert, default or visual, not '%s'")\n (status function) $mode[1] >&2
        return 2
    end

    # Without erasing, the bindings are part of another set, whose name stays.
    if not set -q _flag_no_erase
        bind --erase --all --preset
        set -g __fish_active_key_bindings fish_vi_key_bindings
        test "$fish_key_bindings" = fish_vi_key_bindings; or set -g fish_key_bindings fish_vi_key_bindings
    end
    bind --install vi

    set -g fish_cursor_selection_mode inclusive
    set -g fish_cursor_end_mode exclusive
    # Other sets of bindings erase the variable, which switches this off.
    function __shoal_vi_follow_mode --on-variable fish_bind_mode
        set -q fish_cursor_end_mode; or return 0
        switch "$fish_bind_mode"
            case default visual operator replace_one f F t T
                set -g fish_cursor_end_mode inclusive
            case '*'
                set -g fish_cursor_end_mode exclusive
        end
    end
    set -g fish_bind_mode $mode[1]
    fish_vi_cursor
end
