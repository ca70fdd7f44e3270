complete -c set_color -f -a '(set_color --print-colors)' -d Colour
complete -c set_color -s b -l background -l underline-color -x -a '(set_color --print-colors)'
complete -c set_color -s u -l underline -f -a 'single double curly dotted dashed'
