function __fish_prev_arg_in --description 'Test whether the word before the cursor is one of these'
    set -l words (commandline -xpc)
    set -q words[2]; and contains -- $words[-1] $argv
end
