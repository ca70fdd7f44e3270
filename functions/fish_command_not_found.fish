function fish_command_not_found --description 'Say that a command is unknown, and which package has it'
    # Package databases are slow, and only a person can act on what they say.
    if status is-interactive
        if test -x /usr/lib/command-not-found # Debian, Ubuntu
            /usr/lib/command-not-found -- $argv[1]
            return
        else if test -x /usr/libexec/pk-command-not-found # Fedora
            /usr/libexec/pk-command-not-found $argv
            return
        else if command --query command-not-found # openSUSE, NixOS
            command command-not-found $argv[1]
            return
        else if command --query pkgfile # Arch
            set -l packages (command pkgfile --binaries --verbose -- $argv[1] 2>/dev/null)
            if set -q packages[1]
                printf (_ "%s is in these packages:")\n $argv[1] >&2
                printf '  %s\n' $packages >&2
                return
            end
        end
    end
    __fish_default_command_not_found_handler $argv
end
