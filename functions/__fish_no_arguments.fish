function __fish_no_arguments --description 'Test whether every word after the command, up to the cursor, is an option'
    __fish_is_switch; and __fish_use_subcommand
end
