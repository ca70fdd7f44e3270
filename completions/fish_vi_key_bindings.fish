complete -c fish_vi_key_bindings -f -a 'default insert visual' -d 'Mode to start in'
complete -c fish_vi_key_bindings -l no-erase -d 'Keep the preset bindings that exist'
