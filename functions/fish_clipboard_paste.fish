function fish_clipboard_paste --description 'Paste the clipboard into the command line or to standard output'
    set -l backend
    if command --query pbpaste
        set backend pbpaste
    else if set -q WAYLAND_DISPLAY; and command --query wl-paste
        set backend wl-paste --no-newline
    else if set -q DISPLAY; and command --query xsel
        set backend xsel --clipboard --output
    else if set -q DISPLAY; and command --query xclip
        set backend xclip -selection clipboard -out
    else if command --query powershell.exe
        set backend powershell.exe -NoProfile -Command Get-Clipboard
    else
        return 1
    end

    command $backend 2>/dev/null | read --local --null text
    test -n "$text"
    or return 1
    test $backend[1] = powershell.exe
    and set text "$(string replace --all \r\n \n -- $text)"

    if not isatty stdout
        printf %s $text
    else if functions --query __fish_paste
        __fish_paste $text
    else
        commandline --insert -- $text
    end
end
