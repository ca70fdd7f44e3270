function __fish_man_page --description 'Show the manual page of the command at the cursor'
    set -l words (__shoal_current_command)
    set -q words[1]; or return
    set -l name (path basename -- $words[1])
    # Commands such as git have a page for each subcommand.
    if string match -rq '^\w[\w-]*$' -- "$words[2]"; and command -q man; and command man -w $name-$words[2] &>/dev/null
        set name $name-$words[2]
    end
    man $name 2>/dev/null; or printf \a
    commandline -f repaint
end
