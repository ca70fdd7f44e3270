function __fish_shared_key_bindings --description 'Add the bindings that the Emacs and vi sets share'
    argparse --ignore-unknown M/mode= -- $argv; or return
    bind --install shared --mode=$_flag_mode
end
