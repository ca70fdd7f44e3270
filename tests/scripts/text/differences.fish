# only: shoal

### where the text builtins differ from fish's
string replace -i b x ABC
#> AxC
string shorten -N one-line
#> one-line
string shorten -m 5 fits\e\[m | string escape
#> fits\e\[m
printf 'a\nbb' | string pad -c .
#> .a
echo
#> bb
path extension folder.d/
#> .d
path change-extension x folder.d/
#> folder.x
test '(' word ')'; and echo parentheses
#> parentheses
test absent -ef absent; or echo not the same file
#> not the same file
test 1e30 -gt 1e29; and echo larger
#> larger
function parse
    argparse $argv
    echo -- $_flag_a / $argv_opts / $argv
end
parse -U none a -- -xa
#> -a / -xa /
parse -U required a -- -x value operand
#> / -x value / operand
