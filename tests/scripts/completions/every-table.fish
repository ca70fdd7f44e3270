# only: shoal
### every shipped file loads, and completes without an error
set -l names (status list-files completions | path basename | path change-extension '')
mkdir bin
for name in $names
    ln -s (command -s true) bin/$name
end
set -g PATH $PWD/bin
set shoal_help_completion_enabled 0
for name in $names
    # Options test the pattern of every table.
    complete --do-complete="$name one --no-such-option" >/dev/null
end
test (complete | count) -gt 4000; and echo loaded
#> loaded
