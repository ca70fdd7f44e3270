# argparse runs this with $_argparse_cmd, $_flag_name and $_flag_value exported, and shows what it prints.
function _validate_int --description 'Check that the value of an option is an integer within bounds'
    argparse m/min= x/max= -- $argv
    or return
    if not string match --quiet --regex '^-?\d+$' -- "$_flag_value"
        printf (_ "%s: Value '%s' for flag '%s' is not an integer")\n "$_argparse_cmd" "$_flag_value" "$_flag_name" >&2
    else if set -q _flag_min; and test $_flag_value -lt $_flag_min
        printf (_ "%s: Value '%s' for flag '%s' less than min allowed of '%s'")\n "$_argparse_cmd" $_flag_value "$_flag_name" $_flag_min >&2
    else if set -q _flag_max; and test $_flag_value -gt $_flag_max
        printf (_ "%s: Value '%s' for flag '%s' greater than max allowed of '%s'")\n "$_argparse_cmd" $_flag_value "$_flag_name" $_flag_max >&2
    else
        return 0
    end
    return 1
end
