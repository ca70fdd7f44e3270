function tidy
    printf '%s\n' $argv | fish_indent
    echo
end

### blocks, comments and continued lines
tidy 'function greet -a who;if test -n "$who";echo "hi"  $who;else if true;else;return 1;end;end'
#> function greet -a who
#>     if test -n "$who"
#>         echo hi $who
#>     else if true
#>     else
#>         return 1
#>     end
#> end
#>
tidy 'switch $x' '# first' 'case "a" b' 'one' '' '' '' 'case "*"' 'two # why' end
#> switch $x
#>     # first
#>     case a b
#>         one
#>
#>     case "*"
#>         two # why
#> end
#>
tidy 'a|b&&c  2>| d> out 2>& 1&' 'a; and b; or c; d'
#> a | b && c 2>| d >out 2>&1 &
#> a; and b; or c
#> d
#>
tidy 'long \\' 'arguments \\' '# and a note' 'go on \\' '| next |' 'stage ||' other
#> long \
#>     arguments \
#>     # and a note
#>     go on \
#>     | next |
#>     stage ||
#>     other
#>
tidy 'while a' 'and b' c end 'if begin; a; end; b; end'
#> while a
#>     and b
#>     c
#> end
#> if begin
#>         a
#>     end
#>     b
#> end
#>
tidy '{a;b}' 'not {' a '}'
#> { a; b }
#> not {
#>     a
#> }
#>
tidy begin "echo 'two" " lines' ( left;alone )" end
#> begin
#>     echo 'two
#>  lines' ( left;alone )
#> end
#>
tidy 'begin' 'unfinished  "quote'
#> begin
#>     unfinished  "quote
#>
