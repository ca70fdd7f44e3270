function prevd --description 'Go back in the directory history'
    __shoal_walk_directory_history prevd $argv
end
