function show
    set -l output "$(set_color $argv 2>&1)"
    echo "$argv: $status" (string escape -- $output)
end
set -g TERM xterm-256color
set -e COLORTERM STY TERM_PROGRAM
show BrGreen
show purple
show '#1a2'
show blue 123456
show normal -b red
show --reset -o -ioff
show -f normal -b normal --underline-color normal
show -odi
show -o -d -r -s -udotted --underline-color 010203
show --theme=any
show mauve
show -uwavy
show -f red blue
set fish_term24bit 0
for color in 000 808080 123456 eee
    show $color
end
set fish_term256 0
show c00 -b 123456
show f00 green
TERM=dumb show red
set_color --print-colors | string join ' '
