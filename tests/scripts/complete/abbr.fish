### adding, listing, renaming and erasing
abbr gs git status --short
abbr -a L --position anywhere --set-cursor '% | less'
abbr -a dots -r '\.\.+' -f climb
abbr -c git -c hg co checkout
abbr co 'echo it'\''s'
abbr -- -C --color
abbr
#> abbr -a -- gs 'git status --short'
#> abbr -a --position anywhere --set-cursor='%' -- L '% | less'
#> abbr -a --regex '\\.\\.+' --function climb -- dots
#> abbr -a --position anywhere --command git --command hg -- co checkout
#> abbr -a -- co "echo it's"
#> abbr -a -- -C --color
abbr --list
#> gs
#> L
#> dots
#> co
#> co
#> -C

echo '# the listing defines the same again'
#> # the listing defines the same again
set before (abbr)
abbr --erase gs L dots co -- -C
abbr --erase -c git -c hg co
abbr | count
#> 0
string join \n $before | source
test "$(abbr)" = "$(string join \n $before)"; and echo same
#> same

echo '# renaming and asking'
#> # renaming and asking
abbr --rename gs st
abbr --list | head -n 1
#> st
abbr -q gs; or echo gone
#> gone
abbr -q gs st; and echo there
#> there
for arguments in '-e nothing' '--rename st L' '--rename nothing x' lonely '-a x -p nowhere y' '-a x -r ( y' '-l -q'
    abbr (string split ' ' -- $arguments)
    echo $status
end
#> 4
#> 2
#> 1
#> 2
#> 2
#> 2
#> 2
#2> abbr --rename: Abbreviation L already exists, cannot rename st
#2> abbr --rename: No abbreviation named nothing with the specified command restrictions
#2> abbr --add: Requires at least two arguments
#2> abbr: Invalid position 'nowhere'
#2> Position must be one of: command, anywhere
#2> abbr: Regular expression compile error: missing closing parenthesis
#2> abbr: (
#2> abbr: ^
#2> abbr: Cannot combine options list, query
