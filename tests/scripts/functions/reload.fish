# only: shoal
set fish_function_path $PWD
functions -q late; or echo absent
echo 'function late; echo first; end' >late.fish
late
sh -c 'echo "function late; echo the second; end" >late.fish'
late
