function man --description "Show a manual page: the shell's own for its commands, else the system's"
    # These functions only add to a program, whose page says more.
    set -l wrappers diff grep kill ls man realpath
    set -l is_ours
    if set -q argv[1]; and not string match --quiet -- '-*' $argv; and builtin help --query --command -- $argv
        contains -- "$argv" $wrappers; and command --query man; and command man -w $argv &>/dev/null
        or set is_ours 1
    end

    if set -q is_ours[1]
        builtin help --command -- $argv
    else if command --query man
        command man $argv
    else
        __shoal_complain man (_ "the man program is not installed; `help` lists the shell's own pages")
        return 127
    end
end
