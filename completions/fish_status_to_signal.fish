complete fish_status_to_signal --no-files
