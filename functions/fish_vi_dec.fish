function fish_vi_dec --description 'Subtract one from the number at or after the cursor'
    __shoal_vi_add_to_number -1
end
