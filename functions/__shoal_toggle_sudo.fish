function __shoal_toggle_sudo --description 'Put sudo, or whatever stands in for it, before the command'
    for program in sudo doas please run0
        if command -q $program
            fish_commandline_prepend $program
            return
        end
    end
end
