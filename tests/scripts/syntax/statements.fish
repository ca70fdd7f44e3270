"if" true
    echo quoted keywords
e\x6ed

echo first \
    # between the arguments
    second

echo piped |
    # before the next stage

    string upper &&
    echo chained

{ echo braces; echo tight}
{{ echo nested }} | string upper
if { false; true }
    echo in a condition
end

if false
else echo on the line of else
end
begin echo on the line of begin; end

not true | not true
echo negated twice $status
outer=1 not inner=2 eval 'echo $outer $inner'
echo negated once $status

command -q sh && builtin -q echo && echo decorations with options
echo end if else case
begin; echo out; echo err >&2; end &| count
