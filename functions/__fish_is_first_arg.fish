function __fish_is_first_arg --description 'Test whether the cursor is on the word after the command'
    test (count (commandline -xpc)) -eq 1
end
