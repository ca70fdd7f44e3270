function __fish_print_help --description "Show a command's page of the manual" --argument-names name
    builtin help --query --command -- "$name"; or return 2
    builtin help --command -- $name
end
