# only: shoal

### fish_delta lists what differs from the shipped files
mkdir -p own vendor_functions.d
set -g fish_function_path $PWD/own $PWD/vendor_functions.d $fish_function_path
status get-file functions/la.fish >own/la.fish
status get-file functions/ll.fish | string replace -- -lh -l >own/ll.fish
echo '# mine' >own/fresh.fish
echo '# theirs' | tee own/packaged.fish >vendor_functions.d/packaged.fish

function delta
    fish_delta --no-completions --no-config $argv | string replace --all $PWD/ ''
    echo status $pipestatus[1]
end
delta --no-diff --new
#> New: own/fresh.fish
#> Unmodified: own/la.fish
#> Changed: own/ll.fish
#> Unmodified: own/packaged.fish
#> status 1
delta la
#> Unmodified: own/la.fish
#> status 0
delta ll | string match --regex '^[-+] .*'
#> -    ls -lh $argv
#> +    ls -l $argv
delta --vendor=ignore --new packaged
#> New: own/packaged.fish
#> status 1
delta --vendor=other
#> status 2
#2> fish_delta: --vendor takes default, user or ignore, not 'other'
