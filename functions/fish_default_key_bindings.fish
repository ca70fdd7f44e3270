function fish_default_key_bindings --description 'Use the Emacs-style key bindings'
    argparse --ignore-unknown h/help M/mode= -- $argv; or return
    if set -q _flag_help
        __fish_print_help fish_default_key_bindings
        return
    end
    # With a mode, the bindings are part of another set, such as the hybrid one.
    if set -q _flag_mode
        bind --install emacs --mode $_flag_mode
        return
    end
    set -q argv[1]; or bind --erase --all --preset
    bind --install emacs
    set -g __fish_active_key_bindings fish_default_key_bindings
    test "$fish_key_bindings" = fish_default_key_bindings; or set -g fish_key_bindings fish_default_key_bindings
    test "$fish_bind_mode" = default; or set -g fish_bind_mode default
    set -q fish_cursor_end_mode; and set -e -g fish_cursor_end_mode fish_cursor_selection_mode
    return 0
end
