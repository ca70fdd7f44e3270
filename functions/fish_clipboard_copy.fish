function fish_clipboard_copy --description 'Copy standard input, the selection or the command line to the clipboard'
    set -l text
    if isatty stdin
        set text "$(commandline --current-selection)"
        test -n "$text"
        or set text "$(commandline)"
    else
        read --null text
    end

    set -l backend
    if command --query pbcopy
        set backend pbcopy
    else if set -q WAYLAND_DISPLAY; and command --query wl-copy
        set backend wl-copy
    else if set -q DISPLAY; and command --query xsel
        set backend xsel --clipboard --input
    else if set -q DISPLAY; and command --query xclip
        set backend xclip -selection clipboard
    else if command --query clip.exe
        set backend clip.exe
    end
    # Some stay behind to serve the text, and must not hold our output open.
    set -q backend[1]
    and printf %s $text | command $backend &>/dev/null

    # The terminal may have a clipboard too, and over ssh it is the one that the user sees.
    if test "$TERM" != dumb; and isatty stdout; and command --query base64
        printf '\e]52;c;%s\a' "$(printf %s $text | command base64 | string join '')"
    end
    return 0
end
