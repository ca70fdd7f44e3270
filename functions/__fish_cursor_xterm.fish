function __fish_cursor_xterm --description 'Set the shape of the cursor: block|underscore|line [blink]'
    set -l shape (contains --index -- "$argv[1]" block underscore line; or echo 1)
    set -l blinks (contains -- blink $argv; and echo 1; or echo 0)
    printf '\e[%d q' (math "2 * $shape - $blinks")
end
