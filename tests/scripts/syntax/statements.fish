### keywords may be quoted or escaped
"if" true
    echo quoted keywords
e\x6ed
#> quoted keywords

### comments, continued lines and braces
echo first \
    # between the arguments
#> first second
    second
#> PIPED
#> chained

echo piped |
    # before the next stage

    string upper &&
    echo chained
#> braces
#> tight

{ echo braces; echo tight}
#> NESTED
{{ echo nested }} | string upper
#> in a condition
if { false; true }
    echo in a condition
end
#> on the line of else

if false
else echo on the line of else
end
#> on the line of begin
begin echo on the line of begin; end

### negation, assignments and decorations
not true | not true
#> negated twice 0
echo negated twice $status
#> 1 2
outer=1 not inner=2 eval 'echo $outer $inner'
#> negated once 1
echo negated once $status
#> decorations with options

command -q sh && builtin -q echo && echo decorations with options
#> end if else case
echo end if else case
#> 2
begin; echo out; echo err >&2; end &| count
