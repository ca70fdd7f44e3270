# argparse runs this with $_argparse_cmd, $_flag_name and $_flag_value exported, and shows what it prints.
function _validate_int --description 'Check that the value of an option is an integer within bounds' --no-scope-shadowing
    __shoal_validate_integer "$_argparse_cmd" "$_flag_name" "$_flag_value" $argv
end

function __shoal_validate_integer --argument-names caller flag value
    argparse --name=_validate_int m/min= x/max= -- $argv[4..]
    or return
    if not string match --quiet --regex '^-?\d+$' -- $value
        printf (_ "%s: Value '%s' for flag '%s' is not an integer")\n $caller $value $flag
    else if set -q _flag_min; and test $value -lt $_flag_min
        printf (_ "%s: Value '%s' for flag '%s' less than min allowed of '%s'")\n $caller $value $flag $_flag_min
    else if set -q _flag_max; and test $value -gt $_flag_max
        printf (_ "%s: Value '%s' for flag '%s' greater than max allowed of '%s'")\n $caller $value $flag $_flag_max
    else
        return 0
    end >&2
    return 1
end
