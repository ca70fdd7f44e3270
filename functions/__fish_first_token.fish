function __fish_first_token --description 'Print the first argument that is not an option'
    string match -rem 1 -- '^[^-]' (commandline -xpc)[2..] "$(commandline -ct)"
    return 0
end
