function isatty --description 'Test whether a file descriptor is a terminal' --argument-names descriptor
    if set -q argv[2]
        __shoal_complain isatty (_ "Too many arguments")
        return
    end
    switch "$descriptor"
        case -h --help
            __fish_print_help isatty
            return 0
        case '' stdin
            test -t 0
        case stdout
            test -t 1
        case stderr
            test -t 2
        case '*'
            string match --quiet --regex '^\d+$' -- $descriptor
            or return 2
            test -t $descriptor
    end
end
