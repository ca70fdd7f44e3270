function suspend --description 'Stop this shell until it is told to continue'
    argparse --name=suspend --max-args=0 h/help f/force -- $argv
    or return
    if set -q _flag_help
        __fish_print_help suspend
        return 0
    end

    if status is-interactive
        if status is-login; and not set -q _flag_force
            __shoal_complain suspend (_ "Nothing could resume a login shell; use --force to stop it all the same")
            return
        end
        printf (_ "Stopping process %s. To resume it, run fg or kill -CONT %s")\n $fish_pid $fish_pid
    end
    # An interactive shell ignores SIGTSTP.
    command kill -s STOP $fish_pid
end
