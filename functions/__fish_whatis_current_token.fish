function __fish_whatis_current_token --description 'Say in a line what the command at the cursor is'
    set -l name (__shoal_current_command)[1]
    test -n "$name"; or return
    set -l about
    if functions -q -- $name
        set about (functions --details --verbose -- $name)[5]
        test "$about" = n/a; and set about
    else if builtin -q -- $name
        set about (builtin help --list --command | string replace -rf '^'(string escape --style=regex -- $name)'\t' '')
    else if command -q whatis
        set about (whatis -- (path basename -- $name) 2>/dev/null | string replace -rf '^.*? - ' '')[1]
    end
    if test -n "$about"
        __fish_echo printf '%s: %s\n' $name $about
    else
        __fish_echo type --short -- $name
    end
end
