function fish_breakpoint_prompt --description 'Print the prompt for a breakpoint'
    set -l place "$(status --level=0 current-function):$(status --level=0 current-line-number)"
    printf '%sBP %s > %s ' "$(set_color $fish_color_status)" $place "$(set_color --reset)"
end
