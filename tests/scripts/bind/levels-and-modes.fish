bind --erase --all --preset
bind --preset x preset
bind x user 'two words'
bind -M other -m default x third
bind -M other -m other y fourth
bind x
bind -M other y
bind --list-modes
echo erasing
bind --erase x
bind x
bind --erase --all -M other
bind --list-modes
bind --erase --preset x
bind x 2>&1
bind x,y 2>&1
bind --silent x
echo $status
bind -M 'no good' x y 2>&1
echo $status
contains forward-word (bind --function-names); and echo input functions are listed
