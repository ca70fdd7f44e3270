# only: shoal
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
delta la
delta ll | string match --regex '^[-+] .*'
delta --vendor=ignore --new packaged
delta --vendor=other
