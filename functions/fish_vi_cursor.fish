function fish_vi_cursor --description "Make the cursor's shape follow the vi mode"
    set -q fish_cursor_unknown; or set -g fish_cursor_unknown block
    status is-interactive; or status is-interactive-read; or return 0

    # People erase these handlers by their customary names to keep their own cursor.
    function fish_vi_cursor_handle --on-variable fish_bind_mode --on-event fish_postexec \
        --on-event fish_focus_in --on-event fish_read
        __shoal_vi_cursor_shape $fish_bind_mode
    end
    function fish_vi_cursor_handle_preexec --on-event fish_preexec --on-event fish_exit
        __shoal_vi_cursor_shape external
    end
    fish_vi_cursor_handle
end
