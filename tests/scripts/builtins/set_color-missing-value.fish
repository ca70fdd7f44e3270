### an option without its value
set_color red --background
echo $status
#> 2
