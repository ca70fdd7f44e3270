# The time, login, whole path, background jobs and the status of every stage of a pipeline.
function fish_prompt
    set -l statuses $pipestatus
    set -l reset "$(set_color --reset)"
    set -l parts "$(set_color brblack)$(date +%T)$reset" (prompt_login)
    set -a parts "$(set_color --reset $fish_color_cwd)$(prompt_pwd --dir-length 0)$reset"
    set -l job_count (count (jobs --group))
    and set -a parts "$(set_color yellow)&$job_count$reset"
    if string match --quiet --invert 0 $statuses
        set -a parts "$(set_color --reset $fish_color_status)$(fish_status_to_signal $statuses | string join '|')$reset"
    end
    string join -- '  ' $parts
    echo -n '> '
end
