abbr gs git status --short
abbr -a L --position anywhere --set-cursor '% | less'
abbr -a dots -r '\.\.+' -f climb
abbr -c git -c hg co checkout
abbr co 'echo it'\''s'
abbr -- -C --color
abbr
abbr --list

echo '# the listing defines the same again'
set before (abbr)
abbr --erase gs L dots co -- -C
abbr --erase -c git -c hg co
abbr | count
string join \n $before | source
test "$(abbr)" = "$(string join \n $before)"; and echo same

echo '# renaming and asking'
abbr --rename gs st
abbr --list | head -n 1
abbr -q gs; or echo gone
abbr -q gs st; and echo there
for arguments in '-e nothing' '--rename st L' '--rename nothing x' lonely '-a x -p nowhere y' '-a x -r ( y' '-l -q'
    abbr (string split ' ' -- $arguments)
    echo $status
end
