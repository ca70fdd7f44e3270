# The body of prevd and nextd. Both $dirprev and $dirnext end with the entry nearest to $PWD.
function __shoal_walk_directory_history --argument-names name
    argparse --name=$name --max-args=1 h/help l/list -- $argv[2..]
    or return
    if set -q _flag_help
        __fish_print_help $name
        return 0
    end
    set -l steps $argv 1
    string match --quiet --regex '^\d+$' -- $steps[1]
    or __shoal_complain $name (_ "The number of positions to skip must be a non-negative integer")
    or return

    set -l ahead $dirprev
    set -l behind $dirnext
    if test $name = nextd
        set ahead $dirnext
        set behind $dirprev
    end

    set -l target $PWD
    set -l taken 0
    while test $taken -lt $steps[1]; and set -q ahead[1]
        set --append behind $target
        set target $ahead[-1]
        set --erase ahead[-1]
        set taken (math $taken + 1)
    end

    if test $taken -gt 0
        builtin cd -- $target
        or return
        if test $name = nextd
            __shoal_set_directory_history prev (count $behind) $behind $ahead
        else
            __shoal_set_directory_history next (count $ahead) $ahead $behind
        end
    end
    if set -q _flag_list
        dirh
    end
    if test $taken -eq 0 -a $steps[1] -gt 0; and status is-interactive
        __shoal_complain $name (_ "No more directories that way")
    end
    return 0
end
