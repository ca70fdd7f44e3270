function prevd-or-backward-token --description 'Move one token back, or on an empty line to the previous folder'
    __shoal_move_or_visit backward-token prevd
end
