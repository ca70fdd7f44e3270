# The branch with counts of changed files and of commits ahead and behind.
function fish_prompt
    set -l last_status $status
    set -q __fish_git_prompt_show_informative_status; or set -fx __fish_git_prompt_show_informative_status 1
    set -q __fish_git_prompt_showcolorhints; or set -fx __fish_git_prompt_showcolorhints 1
    set_color --reset $fish_color_cwd
    echo -n (prompt_pwd --full-length-dirs 2)
    set_color --reset
    echo -n (fish_vcs_prompt ' on %s')
    if test $last_status -ne 0
        set_color --reset $fish_color_status
        echo -n " !$last_status"
        set_color --reset
    end
    echo -n ' % '
end
