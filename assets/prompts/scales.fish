# A fish that swims on while commands succeed, with the folder on the right.
function fish_prompt
    if test $status -eq 0
        echo -n "$(set_color blue)><$(set_color cyan)(((°> "
    else
        echo -n "$(set_color red)><+++x> "
    end
    set_color --reset
end

function fish_right_prompt
    set_color brblack
    echo -n "$(prompt_pwd)$(fish_vcs_prompt)"
    set_color --reset
end
