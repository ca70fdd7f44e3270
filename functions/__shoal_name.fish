function __shoal_name --description 'Print the name that the shell was started under'
    if string match --quiet 'shoal*' -- (path basename -- "$(status fish-path)")
        echo shoal
    else
        echo fish
    end
end
