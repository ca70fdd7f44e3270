function __fish_should_complete_switches --description 'Test whether options should be offered for the token at the cursor'
    __fish_is_switch
end
