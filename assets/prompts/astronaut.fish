# Two lines, which also tell how long a slow command took.
function fish_prompt
    set -l last_status $status
    set -l reset "$(set_color --reset)"
    set -q SSH_CONNECTION; and echo -n (prompt_login)' in '
    echo -n "$(set_color --bold cyan)$(prompt_pwd --dir-length 0)$reset"
    set -l branch (fish_vcs_prompt %s | string match --regex '\S.*')
    and echo -n " on $(set_color magenta)$branch$reset"
    if test "0$CMD_DURATION" -ge 2000
        echo -n " took $(set_color yellow)$(math --scale 1 $CMD_DURATION / 1000)s$reset"
    end
    set -l color green
    test $last_status -eq 0; or set color red
    printf '\n%s❯%s ' "$(set_color --bold $color)" $reset
end
