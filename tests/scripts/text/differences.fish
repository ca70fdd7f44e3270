# only: shoal
string replace -i b x ABC
string shorten -N one-line
string shorten -m 5 fits\e\[m | string escape
printf 'a\nbb' | string pad -c .
echo
path extension folder.d/
path change-extension x folder.d/
test '(' word ')'; and echo parentheses
test absent -ef absent; or echo not the same file
test 1e30 -gt 1e29; and echo larger
function parse
    argparse $argv
    echo -- $_flag_a / $argv_opts / $argv
end
parse -U none a -- -xa
parse -U required a -- -x value operand
