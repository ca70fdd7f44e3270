function nextd-or-forward-token --description 'Move one token on, or on an empty line to the next folder'
    __shoal_move_or_visit forward-token nextd
end
