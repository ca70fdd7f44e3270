complete fish_clipboard_paste --no-files
