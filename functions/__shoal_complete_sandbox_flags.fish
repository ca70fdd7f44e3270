function __shoal_complete_sandbox_flags --description 'Define the flags that shoal, confine and begin share' --argument-names command
    # The flags and their descriptions come from their declaration. These rows add values.
    __shoal_complete $command '' '
        --allow-read[=(__shoal_complete_path_list)]
        --allow-write[=(__shoal_complete_path_list)]
        --deny-read=(__shoal_complete_path_list)
        --deny-write=(__shoal_complete_path_list)
        --allow-run[=(__fish_complete_list , __shoal_complete_listed_program)]
        --allow-net[=(__fish_append , self :443 :80 (__fish_print_hostnames))]
        --allow-env[=(__fish_append , (set --export --names))]
        --permissions=ORDERED(__fish_complete_suffix .toml)
        --audit=FILE
    '
    __shoal_declare_sandbox_flags $command
end

function __shoal_last_listed
    commandline --current-token | string replace --regex -- '^(?:.*,|--[\w-]+=)' ''
end

function __shoal_complete_path_list
    __fish_append , (__shoal_complete_files "$(__shoal_last_listed)")
end

function __shoal_complete_listed_program
    complete --do-complete="command $(__shoal_last_listed)"
end
