function __fish_default_command_not_found_handler --description 'Say that a command is unknown'
    __shoal_complain (__shoal_name) (_ "Unknown command: %s") (string escape -- $argv[1])
    return 0
end
