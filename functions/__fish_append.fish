function __fish_append --description 'Complete the next item of a list: SEPARATOR ITEM...' --argument-names separator
    set -l token "$(commandline -ct | string replace -r -- '^--?[\w-]+=' '')"
    set -l earlier (string split -r -m 1 -- $separator $token)
    set -l prefix ''
    set -q earlier[2]; and set prefix $earlier[1]$separator
    for item in $argv[2..]
        printf '%s\n' $prefix$item
    end
end
