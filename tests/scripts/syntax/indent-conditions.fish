### a semicolon at the end of a line stays only inside a condition
printf '%s\n' 'if a;' 'and b;' 'or c;' 'd;' 'and e' 'else if f;' 'and g' end | fish_indent
#> if a;
#>     and b;
#>     or c
#>
#>     d
#>
#>     and e
#> else if f;
#>     and g
#> end
printf '%s\n' 'while a; and b;' 'or c' 'serve & end' | fish_indent
#> while a; and b;
#>     or c
#>     serve & end
