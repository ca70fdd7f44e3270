function __fish_print_packages --description "Print the packages that the system's package manager knows: [--installed]"
    argparse i/installed -- $argv; or return

    set -l installed (set -q _flag_installed; and echo yes)
    begin
        if command -q apt-cache
            if set -q installed[1]
                command dpkg-query -W -f '${Package}\n'
            else
                command apt-cache --no-generate pkgnames -- "$(commandline -ct)"
            end
        else if command -q pacman
            command pacman (set -q installed[1]; and echo -Qq; or echo -Slq)
        else if command -q apk
            command apk (set -q installed[1]; and echo info; or echo search) -q
        else if command -q rpm
            command rpm -qa --queryformat '%{NAME}\n'
        else if command -q brew
            command brew (set -q installed[1]; and echo list; or echo formulae)
        end
    end 2>/dev/null | string replace -r '$' '\tPackage'
    return 0
end
