function __fish_man_page --description 'Show the manual page of the command at the cursor'
    set -l words (__shoal_current_command)
    set -q words[1]; or return
    set -l name (path basename -- $words[1])
    # Commands such as git and string have a page for each subcommand.
    string match -rq '^\w[\w-]*$' -- "$words[2]"; and set --prepend name $name-$words[2]
    for page in $name
        if builtin help --query --command -- $page; or begin
                command -q man; and command man -w -- $page &>/dev/null
            end
            __fish_echo man $page
            return
        end
    end
    printf \a
end
