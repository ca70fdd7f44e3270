function __fish_number_of_cmd_args_wo_opts --description 'Count the finished words of the command at the cursor, except options'
    count (string match -v -- '-*' (commandline -xpc))
end
