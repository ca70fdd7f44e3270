function trap --description 'Run a command when a signal arrives, as a POSIX shell does'
    argparse --name=trap --stop-nonopt h/help l/list-signals p/print -- $argv
    or return
    if set -q _flag_help
        __fish_print_help trap
        return 0
    end
    set -l signals (__shoal_signal_names)
    if set -q _flag_list_signals
        echo $signals[..16]
        echo $signals[17..]
        return 0
    end

    set -l action -
    if not set -q argv[1]
        set _flag_print yes
        set argv (functions --all --names | string replace --filter --regex '^__trap_handler_' '')
    else if not set -q _flag_print; and begin
            set -q argv[2]; or test $argv[1] = -
        end
        set action $argv[1]
        set --erase argv[1]
    end

    set -l result 0
    for reason in $argv
        set -l name (string upper -- $reason | string replace --regex '^SIG' '')
        if test "$name" = 0
            set name EXIT
        else if string match --quiet --regex '^[1-9]\d?$' -- $name
            set name $signals[$name]
        end
        if not contains -- "$name" EXIT IO IOT $signals
            __shoal_complain trap (_ "Unknown signal '%s'") $reason
            set result 1
            continue
        end

        set -l handler __trap_handler_$name
        set -l event --on-signal $name
        test $name = EXIT
        and set event --on-event fish_exit
        if set -q _flag_print
            functions $handler
        else if test "$action" = -
            functions --erase $handler
        else
            printf 'function %s %s\n %s;\nend\n' $handler "$event" $action | source
            or set result 1
        end
    end
    return $result
end
