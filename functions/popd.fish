function popd --description 'Go back to the directory on top of the stack'
    argparse --name=popd --ignore-unknown h/help -- $argv
    or return
    if set -q _flag_help
        __fish_print_help popd
        return 0
    end
    set -q dirstack[1]
    or __shoal_complain popd (_ "Directory stack is empty…")
    or return

    # The entry goes even when its directory has, or it would block those beneath it.
    set -l target $dirstack[1]
    set --erase dirstack[1]
    cd -- $target
end
