function fish_opt --description 'Write an option specification for argparse'
    argparse --name=fish_opt --stop-nonopt --exclusive=r,o h/help s/short= l/long= long-only \
        o/optional-val r/required-val m/multiple-vals d/delete v/validate -- $argv
    or return
    if set -q _flag_help
        __fish_print_help fish_opt
        return 0
    end

    set -l value
    switch "$(count $_flag_m[1])$(count $_flag_o[1])$(count $_flag_r[1])"
        case 110
            set value '=*'
        case 100 101
            set value =+
        case 010
            set value '=?'
        case 001
            set value =
    end

    set -l problem
    if set -q argv[1]; and not set -q _flag_validate
        set problem (_ "Extra non-option arguments were provided")
    else if set -q _flag_validate; and not set -q argv[1]
        set problem (_ "The --validate flag requires subsequent arguments")
    else if set -q _flag_validate; and not set -q value[1]
        set problem (_ "The --validate flag requires the --required-val, --optional-value, or --multiple-vals flag")
    else if test -z "$_flag_short$_flag_long"
        set problem (_ "Either the --short or --long flag must be provided")
    else if set -q _flag_short; and test (string length -- $_flag_short) -ne 1
        set problem (_ "The --short flag must be a single character")
    else if set -q _flag_long_only; and not set -q _flag_long
        set problem (_ "The --long-only flag requires the --long flag")
    end
    if set -q problem[1]
        __shoal_complain fish_opt $problem
        return
    end

    set -l joint /
    set -q _flag_long_only; and set -q _flag_short
    and set joint -
    set -l pieces $_flag_short $joint$_flag_long $value
    set -q _flag_delete
    and set --append pieces '&'
    set -q _flag_validate
    and set --append pieces "!$argv"
    printf '%s\n' "$(string join '' -- $pieces)"
end
