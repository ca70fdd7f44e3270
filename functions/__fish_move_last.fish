function __fish_move_last --description 'Go to the last folder in one list, and add the folder that is left to another' --argument-names from to
    set -q {$from}[1]
    or return 1
    set -l left $PWD
    builtin cd -- $$from[1][-1]
    or return
    set --erase {$from}[-1]
    set -g --append $to $left
    return 0
end
