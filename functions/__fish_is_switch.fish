function __fish_is_switch --description 'Test whether the token at the cursor starts with a dash'
    string match -q -- '-*' "$(commandline -ct)"
end
