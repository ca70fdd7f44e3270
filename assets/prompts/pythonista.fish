# The active Python environment, before an interpreter's three arrows.
function fish_prompt
    set -g VIRTUAL_ENV_DISABLE_PROMPT 1
    set -l environment $VIRTUAL_ENV $CONDA_DEFAULT_ENV
    if set -q environment[1]
        set_color yellow
        printf '%s · ' (path basename -- $environment[1])
    end
    set_color blue
    echo -n (prompt_pwd)
    set_color --bold yellow
    echo -n ' >>> '
    set_color --reset
end
