function __shoal_vi_cursor_shape --argument-names mode --description 'Give the cursor the shape set for a vi mode'
    test "$TERM" = dumb; and return 0
    set -l variable fish_cursor_$mode
    set -l shape
    if set -q $variable
        set shape $$variable
    else
        switch $mode
            case insert
                set shape line
            case replace replace_one
                set shape underscore
            case default external visual operator f F t T
                set shape $fish_cursor_default
        end
    end
    set -q shape[1]; or set shape $fish_cursor_unknown
    set shape (string split --no-empty ' ' -- $shape)
    set -l index (contains --index -- "$shape[1]" block underscore line); or return 0
    set -l codes 2 4 6
    contains -- blink $shape; and set codes 1 3 5
    printf '\e[%d q' $codes[$index]
end
