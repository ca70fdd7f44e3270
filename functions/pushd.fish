function pushd --description 'Go to a directory and put the current one on the stack'
    if contains -- "$argv[1]" -h --help
        __fish_print_help pushd
        return 0
    end
    set -l stack $PWD $dirstack

    if not set -q argv[1]
        set -q stack[2]
        or __shoal_complain pushd (_ "no other directory")
        or return
        cd -- $stack[2]
        and set -g dirstack $stack[1] $stack[3..]
        return
    end

    if string match --quiet --regex '^(?<side>[-+])(?<offset>\d+)$' -- "$argv"
        set -l size (count $stack)
        test $offset -lt $size
        or __shoal_complain pushd (_ "%s: directory stack index out of range") $argv
        or return
        test $side = -
        and set offset (math $size - 1 - $offset)

        set -l twice $stack $stack
        set stack $twice[(math $offset + 1)..(math $offset + $size)]
        cd -- $stack[1]
        or return
        set -g dirstack $stack[2..]
        dirs
        return
    end

    cd $argv
    and set -g dirstack $stack
end
