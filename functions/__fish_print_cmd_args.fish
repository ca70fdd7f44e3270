function __fish_print_cmd_args --description 'Print the finished words of the command at the cursor'
    commandline -xpc
end
