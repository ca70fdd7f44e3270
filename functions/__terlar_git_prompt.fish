# A prompt saved from fish's samples may call this. Its settings are the fish_color_git_* and
# fish_prompt_git_status_* variables.
function __terlar_git_prompt --description 'Print the git branch and a symbol for each kind of change'
    __shoal_git_is_near
    and set -l branch (__shoal_git_query rev-parse --abbrev-ref HEAD)
    or return 1

    set -l states (__shoal_git_query status --porcelain | string sub --length=2)
    printf '|'
    if not set -q states[1]
        __shoal_paint $branch✓ (__shoal_setting fish_color_git_clean green)
    else if string match --quiet --regex '^[AMRCD]' -- $states
        __shoal_paint $branch⚡ (__shoal_setting fish_color_git_staged yellow)
    else
        __shoal_paint $branch⚡ (__shoal_setting fish_color_git_dirty red)
    end

    set -l kinds added modified renamed copied deleted untracked unmerged
    set -l patterns '^A[^AU]' M R C '^(D | D|[AMRC]D)' '\?' 'U|AA|DD'
    set -l symbols ✚ '*' ➜ ⇒ ✖ '?' !
    set -l colors green blue magenta magenta red yellow red
    for kind in (__shoal_setting fish_prompt_git_status_order $kinds)
        set -l index (contains --index -- $kind $kinds)
        and string match --quiet --regex -- $patterns[$index] '' $states
        and __shoal_paint "$(__shoal_setting fish_prompt_git_status_$kind $symbols[$index])" \
            (__shoal_setting fish_color_git_$kind $colors[$index])
    end
    return 0
end
