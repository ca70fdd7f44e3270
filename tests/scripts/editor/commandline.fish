# The builtin works on the next prompt's line while none is being read.
function edit
    fish --no-config -ic "function show; printf '%s|%s\n' \"\$(commandline)\" (commandline -C); end; $argv"
end

echo parts
edit 'commandline "echo \$fl >&2 | less; and echo (one \'t w\' x) end"
    for cursor in 7 16 39
        commandline -C $cursor
        for flags in -t -ct -p -cp -j -cj
            printf "[%s]" (commandline $flags)
        end
        printf "<%s>" (commandline -cxp)
        echo
    end'

echo edits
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

echo lines
edit 'commandline 𝄞a bcd; commandline -L; commandline --column
    commandline -L 1; show
    commandline --column 3; show
    commandline --search-mode; or commandline -P; or commandline --search-field; or commandline -B; or echo none'

echo tokens
set -l list 1 2
for form in --tokens-expanded --tokens-raw --tokenize
    commandline $form --input 'a"b c" {x,y}$list no*match (sub) 2>err \'open' | string join ,
end

echo validity
for text in 'if true' 'end' 'echo "a' 'true # fine'
    commandline --is-valid --input $text
    echo $status
end
