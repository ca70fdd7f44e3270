# A rule across the terminal sets each command apart from the output before it.
function fish_prompt
    set -l last_status $status
    set -l faint "$(set_color --reset brblack)"
    set -l label "$faint── $(set_color --reset $fish_color_cwd)$(prompt_pwd)$faint$(fish_vcs_prompt) "
    test $last_status -eq 0; or set label "$label$(set_color --reset $fish_color_status)$last_status$faint "
    string pad --right --char ─ --width (math max 1, 0$COLUMNS - 1) -- $label
    set_color --reset
    echo -n '› '
end
