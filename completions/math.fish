complete -c math -f
complete -c math -s b -l base -x -a 'hex octal'
complete -c math -s m -l scale-mode -x -a 'truncate round floor ceiling'
complete -c math -s s -l scale -x -a max
