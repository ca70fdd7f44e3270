set_color red --background
echo $status
