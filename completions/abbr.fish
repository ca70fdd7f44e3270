complete -c abbr -f
complete -c abbr -n '__fish_seen_argument -s e -l erase -s q -l query -l rename' -a '(abbr --list)' -d Abbreviation
complete -c abbr -s p -l position -x -a 'command anywhere'
complete -c abbr -s f -l function -x -a '(__shoal_complete_functions)'
complete -c abbr -s c -l command -x -a '(__fish_complete_command)'
