# Takes the way that `cd -` should go, the length of $dirprev, then $dirprev and $dirnext.
# A variable that the user made universal stays so, which shares the history between shells.
function __shoal_set_directory_history --argument-names direction length
    set -l directories $argv[3..]
    set -l before
    if test $length -gt 0
        set before $directories[1..$length]
        set --erase directories[1..$length]
    end

    if set -qU dirprev
        set -U dirprev $before
    else
        set -g dirprev $before
    end
    if set -qU dirnext
        set -U dirnext $directories
    else if set -q directories[1]
        set -g dirnext $directories
    else
        set --erase -g dirnext
    end
    if set -qU __fish_cd_direction
        set -U __fish_cd_direction $direction
    else
        set -g __fish_cd_direction $direction
    end
end
