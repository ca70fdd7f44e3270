### user and preset bindings in modes
bind --erase --all --preset
bind --preset x preset
bind x user 'two words'
bind -M other -m default x third
bind -M other -m other y fourth
bind x
#> bind --preset x preset
#> bind x user 'two words'
#> bind -M other -m default x third
bind -M other y
#> bind -M other y fourth
bind --list-modes
#> default
#> other
echo erasing
#> erasing
bind --erase x
bind x
#> bind --preset x preset
#> bind -M other -m default x third
bind --erase --all -M other
bind --list-modes
#> default
bind --erase --preset x
bind x 2>&1
#> bind: No binding found for key 'x'
bind x,y 2>&1
#> bind: No binding found for key sequence 'x,y'
bind --silent x
echo $status
#> 1
bind -M 'no good' x y 2>&1
#> bind: no good: invalid mode name. See `help language#shell-variable-and-function-names`
echo $status
#> 2
contains forward-word (bind --function-names); and echo input functions are listed
#> input functions are listed
