### the first folder wins, and a file is loaded once
mkdir one two
echo 'echo loading one; function lazy; echo one; end' >one/lazy.fish
echo 'function lazy; echo two; end' >two/lazy.fish
set fish_function_path $PWD/one $PWD/two
lazy; lazy
#> loading one
#> one
#> one
set fish_function_path $PWD/two
lazy
#> two
functions -e lazy; functions -q lazy; or echo stays erased
#> stays erased
