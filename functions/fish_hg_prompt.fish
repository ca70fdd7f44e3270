function fish_hg_prompt --description 'Print the state of the Mercurial repository for a prompt'
    set -l root (fish_print_hg_root)
    or return 1

    # Reading the files is far quicker than starting hg.
    set -l branch default
    set -l bookmark
    test -s $root/branch
    and read branch <$root/branch
    test -s $root/bookmarks.current
    and read bookmark <$root/bookmarks.current
    set -l label (__shoal_printable (string join '|' -- $branch $bookmark))

    if not set -q fish_prompt_hg_show_informative_status
        printf '%s (%s)' "$(set_color --reset)" $label
        return 0
    end

    set -l states (HGPLAIN=1 command hg status --copies 2>/dev/null | string sub --length=1)
    if test -d $root/merge; and HGPLAIN=1 command hg resolve --list 2>/dev/null | string match --quiet 'U *'
        set --append states U
    end
    printf '|'
    if not set -q states[1]
        __shoal_paint "($label)✓" (__shoal_setting fish_color_hg_clean green)
        return 0
    else if contains M $states
        __shoal_paint "($label)⚡" (__shoal_setting fish_color_hg_modified yellow)
    else
        __shoal_paint "($label)⚡" (__shoal_setting fish_color_hg_dirty red)
    end

    # The source of a copy has a line of its own, which starts with a space.
    set -l kinds added modified copied deleted untracked unmerged
    set -l patterns A M ' ' '[R!]' '\?' U
    set -l symbols ✚ '*' ⇒ ✖ '?' !
    set -l colors green yellow magenta red yellow red
    for kind in (__shoal_setting fish_prompt_hg_status_order $kinds)
        set -l index (contains --index -- $kind $kinds)
        and string match --quiet --regex -- $patterns[$index] $states
        and __shoal_paint "$(__shoal_setting fish_prompt_hg_status_$kind $symbols[$index])" \
            (__shoal_setting fish_color_hg_$kind $colors[$index])
    end
    return 0
end
