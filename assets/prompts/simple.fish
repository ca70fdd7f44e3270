# User, host and folder, as in a traditional Unix shell.
function fish_prompt
    set -l sign '$'
    fish_is_root_user; and set sign '#'
    printf '%s@%s:%s%s%s%s ' "$USER" (prompt_hostname) "$(set_color --reset $fish_color_cwd)" (prompt_pwd) \
        "$(set_color --reset)" $sign
end
