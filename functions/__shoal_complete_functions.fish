function __shoal_complete_functions --description 'Print the names of functions, hidden ones too once an underscore is typed'
    if string match -q -- '_*' "$(commandline -ct)"
        functions --all --names
    else
        functions --names
    end
end
