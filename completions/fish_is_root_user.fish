complete fish_is_root_user --no-files
