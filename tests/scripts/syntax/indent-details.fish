### a command after a semicolon and a backslash is indented
printf '%s\n' 'test -n a; \\' '  or echo b' 'if a; \\' 'or b' end | fish_indent
#> test -n a
#>     or echo b
#> if a; or b
#> end

### in HTML only a newline that ends a statement is a terminator
printf 'a\n\nb |\nc\n' | fish_indent --html | string replace -ra 'span class=|fish_color_|</span>' ''; echo
#> <pre><code><"command">a<"statement_terminator">
#> <"normal">
#> <"command">b<"normal"> <"statement_terminator">|<"normal">
#>     <"command">c<"statement_terminator">
#> </code></pre>

### the options of begin stay on its line
# only: shoal
echo 'begin  --strict  --timeout "5";a;end; begin a;end' | fish_indent
#> begin --strict --timeout 5
#>     a
#> end
#> begin
#>     a
#> end
