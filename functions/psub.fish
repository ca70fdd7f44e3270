function psub --description 'Keep standard input in a temporary file and print its name'
    # --testing leaves the file for the caller to remove.
    argparse --name=psub --max-args=0 --exclusive=f,F h/help f/file F/fifo s/suffix= T-testing -- $argv
    or return
    if set -q _flag_help
        __fish_print_help psub
        return 0
    end
    status is-command-substitution
    or __shoal_complain psub (_ "Not inside of command substitution")
    or return

    set -l folder (__shoal_make_temporary_folder psub)
    or return
    set -l file "$folder/psub$_flag_suffix"
    command cat >$file

    set -l writer
    if set -q _flag_fifo
        # Fed from the file, the pipe cannot fill up before its reader has started.
        set -l fifo "$folder/psub.fifo$_flag_suffix"
        command mkfifo -- $fifo
        or return
        command tee -- $fifo <$file &>/dev/null &
        set writer $last_pid
        set file $fifo
    end
    printf '%s\n' $file

    set -q _flag_testing
    and return 0
    function __shoal_psub_(string escape --style=var -- $folder) --on-job-exit caller -V folder -V writer
        functions --erase (status current-function)
        set -q writer[1]; and jobs --query $writer
        and command kill -s PIPE $writer 2>/dev/null
        command rm -rf -- $folder
    end
end
