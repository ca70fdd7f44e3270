# only: shoal

### deep nesting, long results and endless matching are refused
function nest -a depth open middle close
    string repeat -N -n $depth -- $open
    echo -n $middle
    string repeat -n $depth -- $close
end

math (nest 999 '(' 1 ')')
math (nest 200000 '(' 1 ')')
math (string repeat -n 200000 'abs ') 1
math (string repeat -n 200000 '1^-') 1

test (nest 1000 '( ' 'a = a' ' )' | string split ' '); and echo deep enough
test (nest 20000 '( ' 'a = a' ' )' | string split ' ')
test (string repeat -n 20001 '! ' | string split -n ' ') a = b; and echo negated

string repeat -n 9223372036854775807 ab
string repeat -n 9223372036854775807 -m 3 ab
string pad -w 250000002 a
printf '%*s' 2000000000 a
printf '%.2000000000f' 1
string match -r '^(a+)+$' (string repeat -n 50 a)b
string match -r 'a(*COMMIT)b' ab 2>&1 | head -n 1
#> 1
#> 1
#> deep enough
#> negated
#> aba
#> string match: Regular expression compile error: (*COMMIT) is not supported
#2> math: Error: Nested more than 1000 deep
#2> math: Error: Nested more than 1000 deep
#2> test: parentheses are nested more than 1000 deep
#2> string repeat: the result would be longer than the limit of 250000000 characters
#2> string pad: the result would be longer than the limit of 250000000 characters
#2> the result would be longer than the limit of 250000000 characters
#2> the result would be longer than the limit of 250000000 characters
#2> string match: Regular expression match error: match limit exceeded
