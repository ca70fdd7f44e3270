set messy 'begin' 'echo  "a"' end
printf '%s\n' $messy | fish_indent --no-indent
printf '%s\n' $messy | fish_indent --only-indent
printf '%s\n' $messy | fish_indent --only-indent | fish_indent --only-unindent
echo 'cat -n <in # "it"' | fish_indent --html
echo

set fish_color_command red --bold
set fish_color_param blue
set fish_color_end green
set fish_color_normal normal
echo 'run it' | fish_indent --ansi | string escape

printf '%s\n' $messy | tee one.fish >two.fish
fish_indent --check one.fish two.fish 2>&1
echo untidy: $status
fish_indent --write one.fish
cat one.fish
fish_indent --check one.fish two.fish 2>&1
echo untidy: $status
fish_indent missing.fish 2>&1
echo missing: $status
