function umask --description 'Show or set the permissions that new files do not get'
    argparse --name=umask h/help p/as-command S/symbolic -- $argv
    or return
    if set -q _flag_help
        __fish_print_help umask
        return 0
    end

    if set -q argv[2]
        __shoal_complain umask (_ "Too many arguments")
    else if set -q argv[1]
        set -l mask (string match --regex '^0*[0-7]{1,3}$' -- $argv; or __shoal_umask_apply $argv)
        or __shoal_complain umask (_ "Invalid mask '%s'") $argv
        or return
        set -g umask $mask
    else if set -q _flag_as_command
        echo umask $umask
    else if set -q _flag_symbolic
        set -l rights rwx rw rx r wx w x ''
        set -l digits (string sub --start=-3 -- $umask | string split '')
        printf 'u=%s,g=%s,o=%s\n' $rights[(math $digits[1] + 1)] $rights[(math $digits[2] + 1)] $rights[(math $digits[3] + 1)]
    else
        echo $umask
    end
end

# Prints the mask that results from changing the current one by clauses such as `u=rw,g-w`.
function __shoal_umask_apply --argument-names clauses
    set -l mask (printf %d 0$umask)
    for clause in (string split , -- $clauses)
        test -n "$clause"
        and string match --quiet --regex '^(?:(?<who>[ugoa]*)(?<change>[-+=]))?(?<rights>[rwx]*)$' -- $clause
        or return 1
        test -n "$who"
        or set who a

        # Each letter stands for its bits among the nine; a clause means those that both sides name.
        set -l whose (__shoal_umask_bits $who)
        set -l named (math "bitand($whose, $(__shoal_umask_bits "$rights"))")
        switch "$change"
            case -
                set mask (math "bitor($mask, $named)")
            case +
                set mask (math "bitand($mask, 511 - $named)")
            case '*'
                set mask (math "bitor($mask, $whose) - $named")
        end
    end
    printf '%04o\n' $mask
end

function __shoal_umask_bits --argument-names word
    set -l letters u g o a r w x
    set -l values 448 56 7 511 292 146 73
    set -l bits 0
    for letter in (string match --all --regex . -- $word)
        set -l index (contains --index $letter $letters)
        set bits (math "bitor($bits, $values[$index])")
    end
    echo $bits
end
