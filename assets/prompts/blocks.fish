# Coloured blocks that need no special font.
function fish_prompt
    set -l last_status $status
    if test $last_status -ne 0
        set_color --background red brwhite
        echo -n " $last_status "
    end
    set_color --background blue brwhite
    echo -n " $(prompt_pwd) "
    if set -l branch (fish_vcs_prompt %s | string match --regex '\S.*')
        set_color --background green black
        echo -n " $branch "
    end
    set_color --reset
    echo -n ' '
end
