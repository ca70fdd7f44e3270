# only: shoal

### a new or changed file is noticed at once
set fish_function_path $PWD
functions -q late; or echo absent
#> absent
echo 'function late; echo first; end' >late.fish
late
#> first
sh -c 'echo "function late; echo the second; end" >late.fish'
late
#> the second
