### a dumb terminal gets no colours
set fish_color_param red
for TERM in dumb xterm
    echo 'echo word' | fish_indent --ansi | string match --quiet '*'\e'*'
    echo $TERM $status
end
#> dumb 1
#> xterm 0
