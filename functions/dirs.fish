function dirs --description 'Show the directory stack'
    argparse --name=dirs --max-args=0 h/help c -- $argv
    or return
    if set -q _flag_help
        __fish_print_help dirs
    else if set -q _flag_c
        set --erase -g dirstack
    else
        echo (__fish_unexpand_tilde $PWD $dirstack)
    end
    return 0
end
