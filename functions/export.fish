function export --description 'Set environment variables as a POSIX shell does'
    if not set -q argv[1]
        set -x
        return 0
    end
    if contains -- "$argv" -h --help
        __fish_print_help export
        return 0
    end

    # The odd names keep clear of the variables that are being exported.
    set -l __shoal_result 0
    if set -q argv[2]; and string match -qr -- '^\w*PATH=' $argv
        set argv (__shoal_join_path_assignments $argv | string split0)
    end
    for __shoal_word in $argv
        set -l __shoal_pair (string split --max=1 = -- $__shoal_word)
        if not string match --quiet --regex '^\w+$' -- $__shoal_pair[1]
            __shoal_complain export (_ "%s: invalid variable name") $__shoal_pair[1]
            set __shoal_result 2
        else if set -q __shoal_pair[2]
            set -gx -- $__shoal_pair
            or set __shoal_result $status
        else
            true # A successful set passes on the status before it.
            set -gx -- $__shoal_word $$__shoal_word
            or set __shoal_result $status
        end
    end
    return $__shoal_result
end
