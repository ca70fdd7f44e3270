function __fish_use_subcommand --description 'Test whether only options follow the command so far'
    not string match -qv -- '-*' (commandline -xpc)[2..]
end
