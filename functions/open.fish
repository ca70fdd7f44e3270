function open --description 'Open files in their default applications'
    # On Debian and its kin, `open` is a link to xdg-open, which takes only one file, or to openvt.
    set -l native (command --search open)
    if set -q native[1]; and not string match --quiet --regex '/(xdg-open|openvt)$' -- (path resolve -- $native)
        command open $argv
        return
    end

    argparse --name=open h/help -- $argv
    or return
    if set -q _flag_help
        __fish_print_help open
        return 0
    end
    set -q argv[1]
    or __shoal_complain open (_ "Expected at least %d args, got only %d") 1 0
    or return
    set -l opener (command --search xdg-open wslview cygstart)[1]
    set -q opener[1]
    or __shoal_complain open (_ "Found no program to open files with; install xdg-utils")
    or return

    set -l result 0
    for target in $argv
        $opener "$(string replace --regex '^-' ./- -- $target)"
        or set result $status
    end
    return $result
end
