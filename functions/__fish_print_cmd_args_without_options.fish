function __fish_print_cmd_args_without_options --description 'Print the finished words of the command at the cursor, except options'
    string match -v -- '-*' (commandline -xpc)
end
