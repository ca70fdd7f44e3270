# Edits a variable, or one element of a list, in the line editor.
#
# A list cannot be edited whole, since one line of text would not show where its elements end.
#
# The function's own variables have names that no user will choose, so that they never hide the
# one that is being edited.
function vared --description 'Edit variable value'
    if contains -- "$argv" -h --help
        __fish_print_help vared
        return 0
    end
    test (count $argv) -eq 1
    or __shoal_complain vared (_ "Expected exactly one argument, got %d.") (count $argv)
    or return
    set -l __shoal_parts (string match --regex --groups-only '^(\w+)(?:\[(-?[1-9]\d*)\])?$' -- $argv[1])
    or __shoal_complain vared (_ "%s: invalid variable name") $argv[1]
    or return

    set -l __shoal_value $$__shoal_parts[1][1..]
    if test -n "$__shoal_parts[2]"
        set __shoal_value $__shoal_value[$__shoal_parts[2]]
    else if set -q __shoal_value[2]
        __shoal_complain vared (_ "%s is a list; edit one element of it, such as %s[1]") $argv[1] $argv[1]
        return
    end

    read --local --prompt-str="$(__shoal_paint $argv[1] green)> " --command="$__shoal_value" __shoal_edited
    or return
    if set -q $__shoal_parts[1]
        set $argv[1] $__shoal_edited
    else
        set -g $argv[1] $__shoal_edited
    end
    return 0
end
