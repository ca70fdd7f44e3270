function cd --description 'Change the working directory and remember the last one'
    if not set -q argv[1]; and test -z "$HOME"
        __shoal_complain cd (_ "Could not find home directory")
        return
    end

    # What a substitution visits is not somewhere that the user has been.
    set -l remember true
    status is-command-substitution
    and set remember false

    if test "$argv" = -; and $remember
        if test "$__fish_cd_direction" = next
            nextd
        else
            prevd
        end
        return
    end

    set -l origin $PWD
    builtin cd $argv
    or return
    if test $remember = true -a "x$PWD" != "x$origin"
        set -l visited $dirprev $origin
        set -q visited[26]
        and set visited $visited[-25..]
        __shoal_set_directory_history prev (count $visited) $visited
    end
    return 0
end
