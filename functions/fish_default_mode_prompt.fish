function fish_default_mode_prompt --description 'Print the usual indicator of the vi mode'
    contains -- "$fish_key_bindings" fish_vi_key_bindings fish_hybrid_key_bindings
    or return 0
    set -l letters I R R V N
    set -l colors green green cyan magenta red
    set -l index (contains --index -- "$fish_bind_mode" insert replace_one replace visual; or echo -1)
    set_color --bold $colors[$index]
    echo "[$letters[$index]]"
    set_color --reset
    echo -n ' '
end
