function __fish_pwd --description 'Print the working directory'
    pwd
end
