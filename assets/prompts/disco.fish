# Each part of the path in the next colour of the rainbow, with the branch and time on the right.
function fish_prompt
    set -l last_status $status
    set -l lights ff5f87 ff9f43 d7c22b 3ecf8e 38b6ff b583ff
    set -l separator ''
    for part in (prompt_pwd --dir-length 3 | string split /)
        set_color --bold $lights[1]
        printf %s%s $separator $part
        set separator /
        set lights $lights[2..] $lights[1]
    end
    if test $last_status -ne 0
        set_color --reset red
        printf ' %s' (fish_status_to_signal $last_status)
    end
    set_color --reset $lights[1]
    echo -n ' ♪ '
    set_color --reset
end

function fish_right_prompt
    set_color b583ff
    echo -n (fish_vcs_prompt '%s ')
    set_color brblack
    echo -n (date +%H:%M)
    set_color --reset
end
