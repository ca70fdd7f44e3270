function __fish_prepend_sudo --description 'Put sudo before the command, or take it away'
    fish_commandline_prepend sudo
end
