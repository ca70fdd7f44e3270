function __shoal_complain --description 'Print an error in the name of a command, and fail' --argument-names name format
    printf "%s: $format\n" $name $argv[3..] >&2
    return 1
end
