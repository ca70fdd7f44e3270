### operators, numbers and functions
for expression in '1 + 2 * 3' '(1 + 2) x 3' '7 / 2' '-7 % 3' '2 ^ 3 ^ 2' '-3 ^ 2' '2 ^ -2' '1 - - 1' '2 / 3' \
    '0x_ff + 1_000' '1.5e3 + .5' '0x1.8p1' '2 ^ 53 - 1' 'tau / pi()' 'ln e' 'round(-2.5)' 'floor -0.5' \
    'max 1, min(9, 4), 3' 'pow 2, sqrt 16' 'fac 10' 'ncr(52, 5)' 'npr(5, 2)' 'bitand(2 ^ 40 + 5, 2 ^ 40 + 3)' \
    'bitxor 6.9, 3' 'atan2(1, 1) * 4' 'log 1000 + 0' 'log2 1024' 'tanh 1' 'abs -3'
    echo -- $expression = (math $expression)
end
#> 1 + 2 * 3 = 7
#> (1 + 2) x 3 = 9
#> 7 / 2 = 3.5
#> -7 % 3 = -1
#> 2 ^ 3 ^ 2 = 512
#> -3 ^ 2 = 9
#> 2 ^ -2 = 0.25
#> 1 - - 1 = 2
#> 2 / 3 = 0.666667
#> 0x_ff + 1_000 = 1255
#> 1.5e3 + .5 = 1500.5
#> 0x1.8p1 = 3
#> 2 ^ 53 - 1 = 9007199254740991
#> tau / pi() = 2
#> ln e = 1
#> round(-2.5) = -3
#> floor -0.5 = -1
#> max 1, min(9, 4), 3 = 4
#> pow 2, sqrt 16 = 16
#> fac 10 = 3628800
#> ncr(52, 5) = 2598960
#> npr(5, 2) = 20
#> bitand(2 ^ 40 + 5, 2 ^ 40 + 3) = 1099511627777
#> bitxor 6.9, 3 = 5
#> atan2(1, 1) * 4 = 3.141593
#> log 1000 + 0 = 3
#> log2 1024 = 10
#> tanh 1 = 0.761594
#> abs -3 = 3

### scale, rounding and base
math -s0 19 / 10
#> 1
math -s2 1 / 8
#> 0.12
math -s2 3 / 8
#> 0.38
math --scale=max 1 / 7
#> 0.142857142857143
for mode in truncate round floor ceiling
    echo $mode (math -s1 -m $mode 0.25) (math -s1 -m $mode -0.25) (math -s0 -m $mode 2.5)
end
#> truncate 0.2 -0.2 2
#> round 0.3 -0.3 3
#> floor 0.2 -0.3 2
#> ceiling 0.3 -0.2 3
math -b hex 255.9
#> 0xff
math --base=8 -64
#> -0100
math -pi
#> -3.141593
printf '6 *\n7\n' | math
#> 42

### bad expressions
for expression in '1 +' '3 4' '8 / (2 - 2)' 'tan(1, 2)' 'pow(2)' '(1 + 2' 'root 4' '1 < 2' '* 2' 1e999 '2 ^ 60' 'ln 0' 'sqrt -1'
    math $expression 2>&1
    echo $status
end
#> math: Error: Too few arguments
#> '1 +'
#>     ^
#> 1
#> math: Error: Missing operator
#> '3 4'
#>   ^
#> 1
#> math: Error: Division by zero
#> '8 / (2 - 2)'
#>    ^
#> 1
#> math: Error: Too many arguments
#> 'tan(1, 2)'
#>         ^^
#> 1
#> math: Error: Too few arguments
#> 'pow(2)'
#>        ^
#> 1
#> math: Error: Missing closing parenthesis
#> '(1 + 2'
#>        ^
#> 1
#> math: Error: Unknown function
#> 'root 4'
#>  ^~~^
#> 1
#> math: Error: Logical operations are not supported, use `test` instead
#> '1 < 2'
#>    ^
#> 1
#> math: Error: Unexpected token
#> '* 2'
#>   ^
#> 1
#> math: Error: Number is too large
#> '1e999'
#>  ^
#> 1
#> math: Error: Result magnitude is too large
#> '2 ^ 60'
#>
#> 1
#> math: Error: Result is infinite
#> 'ln 0'
#>
#> 1
#> math: Error: Result is not a number
#> 'sqrt -1'
#>
#> 1
math -s 20 1
#2> math: 20: invalid scale
math -b 2 1
#2> math: 2: invalid base value
math -b 16 -s 1 1
#2> math: invalid option combination, non-zero scale value only valid for base 10
echo $status
#> 2
