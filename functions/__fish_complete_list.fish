function __fish_complete_list --description 'Complete the next item of a list: SEPARATOR COMMAND [PREFIX [ITEM_PREFIX]]' --argument-names separator command prefix item_prefix
    if test -z "$command"
        echo 'Usage: __fish_complete_list SEPARATOR COMMAND [PREFIX [ITEM_PREFIX]]' >&2
        return 1
    end

    set -l token "$(commandline -ct)"
    set -q __fish_stripprefix[1]; and set token "$(string replace -r -- $__fish_stripprefix '' $token)"
    set token "$(string replace -r -- '^--?[\w-]+=' '' $token)"
    set -l earlier (string split -r -m 1 -- $separator $token)
    if set -q earlier[2]
        set prefix "$(string unescape -- $earlier[1])$separator"
    end
    for item in (eval $command)
        printf '%s\n' "$prefix$item_prefix$item"
    end
    return 0
end
