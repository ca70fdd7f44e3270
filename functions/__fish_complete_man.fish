function __fish_complete_man --description 'Print the manual pages that fit the current token'
    set -l token "$(commandline --current-token | string unescape)"
    if string match --quiet '*/*' -- $token
        __fish_complete_path $token
        return
    end
    __shoal_is_at '\d\w*( .*)?'
    and set -l section $__shoal_operands[1]
    if test -z "$token$section"
        printf '%s\t%s\n' 1 Commands 2 'System calls' 3 'Library functions' 4 Devices 5 'File formats' 6 Games 7 Overviews 8 Administration
        return
    end

    # The files are listed directly: the index that apropos reads is often missing or stale.
    set -l roots (string match --regex '.+' -- $MANPATH)
    if not set -q MANPATH[1]; or contains '' $MANPATH
        set --append roots (path dirname -- $PATH)/{share/,}man /usr/share/man
    end
    set roots (path filter --type=dir -- $roots | path resolve | path sort --unique)
    set -l pages $roots/man"$(string sub --length=1 -- $section)"*/$token*
    path basename -- $pages | string replace --filter --regex '\.(\d\w*|n)(?:\.(?:gz|bz2|xz|zst))?$' '\tSection $1'
    test -z "$section"; and builtin --names | string replace --regex '$' '\tBuiltin'
end
