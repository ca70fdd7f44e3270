# The builtin works on the next prompt's line while none is being read.
function edit
    fish --no-config -ic "function show; printf '%s|%s\n' \"\$(commandline)\" (commandline -C); end; $argv"
end

### it works on the next prompt's line while none is being read
echo parts
#> parts
edit 'commandline "echo \$fl >&2 | less; and echo (one \'t w\' x) end"
    for cursor in 7 16 39
        commandline -C $cursor
        for flags in -t -ct -p -cp -j -cj
            printf "[%s]" (commandline $flags)
        end
        printf "<%s>" (commandline -cxp)
        echo
    end'
#> [$fl][$f][echo $fl >&2 ][echo $f][echo $fl >&2 | less][echo $f]<echo>
#> [less][l][ less][ l][echo $fl >&2 | less][echo $fl >&2 | l]<>
#> ['t w']['t w][one 't w' x][one 't w][one 't w' x][one 't w]<one>

### editing parts of the line
echo edits
#> edits
edit 'commandline "a b | c d"; commandline -C 1; show
    commandline -t xy; show
    commandline -a -p "z "; show
    commandline -i 𝄞; show
    commandline -C -- -5; show
    commandline -C 99; show
    commandline -i $nothing; or show
    commandline -pC 1; show
    commandline one two; show
    commandline ""; commandline --insert-smart "\$ a" "\$ b \$ c"; show'
#> a b | c d|1
#> xy b | c d|2
#> xy b z | c d|2
#> xy𝄞 b z | c d|3
#> xy𝄞 b z | c d|0
#> xy𝄞 b z | c d|13
#> xy𝄞 b z | c d|13
#> xy𝄞 b z | c d|10
#> one
#> two|7
#> a
#> b $ c|7

### lines, columns and the search field
echo lines
#> lines
edit 'commandline 𝄞a bcd; commandline -L; commandline --column
    commandline -L 1; show
    commandline --column 3; show
    commandline --search-mode; or commandline -P; or commandline --search-field; or commandline -B; or echo none'
#> 2
#> 4
#> 𝄞a
#> bcd|0
#> 𝄞a
#> bcd|2
#> none

### tokens, raw and expanded
echo tokens
#> tokens
set -l list 1 2
for form in --tokens-expanded --tokens-raw --tokenize
    commandline $form --input 'a"b c" {x,y}$list no*match (sub) 2>err \'open' | string join ,
end
#> ab c,x1,y1,x2,y2,no*match,(sub),open
#> a"b c",{x,y}$list,no*match,(sub),'open
#> ab c,{x,y}$list,no*match,(sub),open

### whether a line is valid
echo validity
#> validity
for text in 'if true' 'end' 'echo "a' 'true # fine'
    commandline --is-valid --input $text
    echo $status
end
#> 2
#> 1
#> 2
#> 0
