function __fish_is_nth_token --description 'Test whether the cursor is on the Nth argument that is not an option' --argument-names position
    test (__fish_number_of_cmd_args_wo_opts) -eq "$position"
end
