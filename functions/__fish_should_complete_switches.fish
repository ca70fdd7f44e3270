function __fish_should_complete_switches --description 'Test whether the token at the cursor is an option, with no -- before it'
    __fish_is_switch; and not contains -- -- (commandline -xpc)
end
