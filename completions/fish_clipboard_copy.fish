complete fish_clipboard_copy --no-files
