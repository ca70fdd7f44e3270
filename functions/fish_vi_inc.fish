function fish_vi_inc --description 'Add one to the number at or after the cursor'
    __shoal_vi_add_to_number 1
end
