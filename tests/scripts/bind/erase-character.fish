# only: shoal
# fish reads these so too, provided that it has a terminal whose erase character is DEL.
bind \177 one
bind \e\x7f two
bind backspace
bind alt-backspace
