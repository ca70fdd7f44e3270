function fish_svn_prompt --description 'Print the state of the Subversion working copy for a prompt'
    __shoal_find_upwards .svn >/dev/null
    and command --query svn
    and set -l revision (LC_ALL=C command svn info 2>/dev/null | string replace --filter --regex '^Revision: ' '')
    or return 1
    printf ' ('
    __shoal_paint $revision[1] (__shoal_setting __fish_svn_prompt_color_revision yellow)

    set -l letters A C D I M R X '?' ! '~' L + S K O T B
    set -l kinds added conflicted deleted ignored modified replaced unversioned_external unversioned \
        missing versioned_obstructed locked scheduled switched token_present token_other token_stolen token_broken
    set -l colors green magenta red yellow blue cyan cyan purple yellow magenta red green yellow cyan blue purple magenta

    # Each of the first seven columns tells of one aspect of a file.
    set -l rows (LC_ALL=C command svn status 2>/dev/null | string match --regex '^[ A-Z?!~+]{7}(?= )')
    for column in 1 2 3 4 5 6 7
        set -l found (string sub --start=$column --length=1 -- $rows | string match --invert ' ' | path sort --unique)
        set -q found[1]
        and printf %s "$(__shoal_setting __fish_svn_prompt_char_separator '|')"
        for letter in $found
            set -l index (contains --index -- $letter $letters)
            or continue
            set -l name __fish_svn_prompt_char_$kinds[$index]
            __shoal_paint "$(__shoal_setting {$name}_display $letter)" (__shoal_setting {$name}_color $colors[$index])
        end
    end
    printf ')'
end
