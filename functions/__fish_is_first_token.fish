function __fish_is_first_token --description 'Test whether the cursor is on the first argument that is not an option'
    not string match -qv -- '-*' (commandline -xpc)[2..]
end
