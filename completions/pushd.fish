complete -c pushd -f -a '(__fish_complete_directories) (__fish_complete_cd)'
