function funcsave --description 'Save functions where new shells will find them'
    argparse --name=funcsave h/help q/quiet d/directory= -- $argv
    or return
    if set -q _flag_help
        __fish_print_help funcsave
        return 0
    end
    set -q argv[1]
    or __shoal_complain funcsave (_ "Expected at least %d args, got only %d") 1 0
    or return

    set -l folder $_flag_directory $__fish_config_dir/functions
    set -l result 0
    for name in $argv
        set -l file $folder[1]/$name.fish
        set -l report
        if string match --quiet '*/*' -- $name
            __shoal_complain funcsave (_ "'%s' cannot be the name of a file") $name
        else if functions --query -- $name
            # The text is complete before the file is opened: the file may be where it comes from.
            set -l definition (functions --no-details -- $name)
            set report (_ "wrote %s")
            test -d $folder[1]; or command mkdir -p -- $folder[1]
            and printf '%s\n' $definition >$file
        else if test -e $file
            set report (_ "removed %s")
            command rm -- $file
        else
            __shoal_complain funcsave (_ "Unknown function '%s'") $name
        end

        if test $status -ne 0
            set result 1
        else if not set -q _flag_quiet
            printf "funcsave: $report\n" $file
        end
    end
    return $result
end
