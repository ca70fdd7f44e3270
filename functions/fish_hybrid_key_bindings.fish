function fish_hybrid_key_bindings --description 'Use vi bindings, with those of Emacs where they do not clash'
    set -g __fish_active_key_bindings fish_hybrid_key_bindings
    if test "$fish_key_bindings" != fish_hybrid_key_bindings
        set -g fish_key_bindings fish_hybrid_key_bindings
    end
    bind --erase --all --preset
    for mode in insert default visual
        fish_default_key_bindings -M $mode
    end
    fish_vi_key_bindings --no-erase $argv
end
