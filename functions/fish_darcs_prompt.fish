function fish_darcs_prompt --description 'Print the state of the Darcs repository for a prompt'
    set -l root (__shoal_find_upwards _darcs)
    and command --query darcs
    or return 1

    set -l color (__shoal_setting fish_color_darcs_normal green)
    test -r $root/format; and string match --quiet '*rebase-in-progress*' <$root/format
    and set color (__shoal_setting fish_color_darcs_rebasing yellow)
    set -l parts (__shoal_paint "$(__shoal_setting fish_prompt_darcs_name darcs)" $color)

    set -l changes '' (command darcs whatsnew --summary --look-for-adds 2>/dev/null)
    set -l kinds added removed modified moved conflict untracked
    set -l patterns '^A ' '^R ' '^M ' '^ .* -> ' '^.! ' '^a '
    set -l symbols + - '*' → ! …
    set -l flags
    for kind in (__shoal_setting fish_prompt_darcs_status_order $kinds)
        set -l index (contains --index -- $kind $kinds)
        and set -l number (count (string match --regex -- $patterns[$index] $changes))
        and set flags "$flags$(__shoal_paint "$(__shoal_setting fish_prompt_darcs_status_$kind $symbols[$index])$number" \
            (__shoal_setting fish_color_darcs_$kind))"
    end
    set --append parts $flags
    if set -q parts[1]
        printf ' (%s)' (string join '|' -- $parts)
    end
    return 0
end
