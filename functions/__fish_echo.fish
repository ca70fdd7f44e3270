function __fish_echo --description 'Run a command from a key binding, with its output under the command line'
    commandline -f __shoal-leave-line
    $argv >&2
    commandline -f repaint
end
