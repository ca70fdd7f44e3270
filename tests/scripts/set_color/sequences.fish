function show
    set -l output "$(set_color $argv 2>&1)"
    echo "$argv: $status" (string escape -- $output)
end

### colours and modes, by what the terminal supports
set -g TERM xterm-256color
set -e COLORTERM STY TERM_PROGRAM
show BrGreen
#> BrGreen: 0 \e\[92m
show purple
#> purple: 0 \e\[35m
show '#1a2'
#> #1a2: 0 \e\[38\;2\;17\;170\;34m
show blue 123456
#> blue 123456: 0 \e\[38\;2\;18\;52\;86m
show normal -b red
#> normal -b red: 0 \e\[\;41m
show --reset -o -ioff
#> --reset -o -ioff: 0 \e\[\;1m
show -f normal -b normal --underline-color normal
#> -f normal -b normal --underline-color normal: 0 \e\[39\;49\;59m
show -odi
#> -odi: 0 \e\[1\;2\;3m
show -o -d -r -s -udotted --underline-color 010203
#> -o -d -r -s -udotted --underline-color 010203: 0 \e\[58:2::1:2:3\;1\;4:4\;2\;7\;9m
show --theme=any
#> --theme=any: 0 ''
show mauve
#> mauve: 2 "set_color: Unknown color 'mauve'"
show -uwavy
#> -uwavy: 2 'set_color: invalid underline style: wavy'
show -f red blue
#> -f red blue: 2 'set_color: --foreground: option cannot be used with a non-option argument'
set fish_term24bit 0
for color in 000 808080 123456 eee
    show $color
end
#> 000: 0 \e\[38\;5\;16m
#> 808080: 0 \e\[38\;5\;244m
#> 123456: 0 \e\[38\;5\;23m
#> eee: 0 \e\[38\;5\;255m
set fish_term256 0
show c00 -b 123456
#> c00 -b 123456: 0 \e\[91\;44m
show f00 green
#> f00 green: 0 \e\[32m
TERM=dumb show red
#> red: 0 ''
set_color --print-colors | string join ' '
#> black blue brblack brblue brcyan brgreen brmagenta brred brwhite bryellow cyan green magenta red white yellow normal
