# only: shoal

### the erase character is backspace
# fish reads these so too, provided that it has a terminal whose erase character is DEL.
bind \177 one
bind \e\x7f two
bind backspace
#> bind --preset backspace backward-delete-char
#> bind backspace one
bind alt-backspace
#> bind alt-backspace two
