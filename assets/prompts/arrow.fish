# The folder and branch, then an arrow that turns red after a failure.
function fish_prompt
    set -l last_status $status
    set_color --bold blue
    echo -n (prompt_pwd)
    set_color --reset magenta
    echo -n (fish_vcs_prompt ' %s')
    if test $last_status -eq 0
        set_color green
    else
        set_color red
    end
    echo -n ' → '
    set_color --reset
end
