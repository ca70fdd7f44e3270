# The folder's name, and nothing else.
function fish_prompt
    set -l last_status $status
    set -l color $fish_color_cwd
    test $last_status -eq 0; or set color $fish_color_error
    set_color --reset $color
    echo -n (prompt_pwd | path basename)
    set_color --reset
    echo -n ' '
end
