complete -c cd -a '(__fish_complete_cd)'
