function nextd --description 'Go forward in the directory history'
    __shoal_walk_directory_history nextd $argv
end
