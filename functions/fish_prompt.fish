function fish_prompt --description 'Print the default prompt'
    set -l statuses $status $pipestatus
    set -lx __fish_last_status $statuses[1]

    set -l mark '>'
    set -l directory_color $fish_color_cwd
    if fish_is_root_user
        set mark '#'
        set -q fish_color_cwd_root
        and set directory_color $fish_color_cwd_root
    end

    set -l failure
    if test $__fish_last_status -ne 0
        # Bold marks news: a status that an empty line or an assignment carried over is plain.
        set -l emphasis --bold
        test "$__shoal_prompt_generation" = "$status_generation"
        and set emphasis
        set failure (__fish_print_pipestatus [ ] '|' "$(set_color $fish_color_status)" \
            "$(set_color $emphasis $fish_color_status)" $statuses[2..])
    end
    set -g __shoal_prompt_generation $status_generation

    set -l reset "$(set_color --reset)"
    printf '%s' (prompt_login) ' ' (set_color $directory_color) (prompt_pwd) $reset \
        (fish_vcs_prompt) $reset ' '$failure $mark ' '
end
