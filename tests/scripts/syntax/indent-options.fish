### options
set messy 'begin' 'echo  "a"' end
printf '%s\n' $messy | fish_indent --no-indent
#> begin
#> echo a
#> end
printf '%s\n' $messy | fish_indent --only-indent
#> begin
#>     echo  "a"
#> end
printf '%s\n' $messy | fish_indent --only-indent | fish_indent --only-unindent
#> begin
#> echo  "a"
#> end
echo 'cat -n <in # "it"' | fish_indent --html
#> <pre><code><span class="fish_color_command">cat</span><span class="fish_color_normal"> </span><span class="fish_color_option">-n</span><span class="fish_color_normal"> </span><span class="fish_color_redirection">&lt;in</span><span class="fish_color_normal"> </span><span class="fish_color_comment"># &quot;it&quot;</span><span class="fish_color_statement_terminator">
echo
#> </span></code></pre>

set fish_color_command red --bold
set fish_color_param blue
set fish_color_end green
set fish_color_normal normal
echo 'run it' | fish_indent --ansi | string escape
#> \e\[31\;1mrun\e\[m\ \e\[34mit\e\[32m\e\[39m

printf '%s\n' $messy | tee one.fish >two.fish
fish_indent --check one.fish two.fish 2>&1
#> one.fish
#> two.fish
echo untidy: $status
#> untidy: 2
fish_indent --write one.fish
cat one.fish
#> begin
#>     echo a
#> end
fish_indent --check one.fish two.fish 2>&1
#> two.fish
echo untidy: $status
#> untidy: 1
fish_indent missing.fish 2>&1
#> Opening "missing.fish" failed: No such file or directory (os error 2)
echo missing: $status
#> missing: 1

### quotes stay where they keep a word from being an option of begin
# only: shoal
printf '%s\n' 'begin \\' '#c' "'-h'" | fish_indent | string trim | tail -n1
#> '-h'
