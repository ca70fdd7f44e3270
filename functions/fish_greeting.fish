function fish_greeting --description 'Welcome the user of an interactive shell'
    set -l lines
    if not set -q fish_greeting
        set lines (_ "Welcome to Shoal, a shell that speaks fish") \
            (printf (_ "Type %s to learn your way around") (__shoal_paint help green))
    else if test -n "$fish_greeting"
        set lines "$fish_greeting"
    end
    # Whoever emptied the greeting wants silence.
    if set -q lines[1]; and test -n "$fish_private_mode"
        set --append lines (_ "This is private mode: history will not be saved.")
    end
    test -n "$SHELL_WELCOME"
    and set --append lines $SHELL_WELCOME
    string join \n -- $lines
    return 0
end
