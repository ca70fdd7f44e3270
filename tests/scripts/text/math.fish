for expression in '1 + 2 * 3' '(1 + 2) x 3' '7 / 2' '-7 % 3' '2 ^ 3 ^ 2' '-3 ^ 2' '2 ^ -2' '1 - - 1' '2 / 3' \
    '0x_ff + 1_000' '1.5e3 + .5' '0x1.8p1' '2 ^ 53 - 1' 'tau / pi()' 'ln e' 'round(-2.5)' 'floor -0.5' \
    'max 1, min(9, 4), 3' 'pow 2, sqrt 16' 'fac 10' 'ncr(52, 5)' 'npr(5, 2)' 'bitand(2 ^ 40 + 5, 2 ^ 40 + 3)' \
    'bitxor 6.9, 3' 'atan2(1, 1) * 4' 'log 1000 + 0' 'log2 1024' 'tanh 1' 'abs -3'
    echo -- $expression = (math $expression)
end

math -s0 19 / 10
math -s2 1 / 8
math -s2 3 / 8
math --scale=max 1 / 7
for mode in truncate round floor ceiling
    echo $mode (math -s1 -m $mode 0.25) (math -s1 -m $mode -0.25) (math -s0 -m $mode 2.5)
end
math -b hex 255.9
math --base=8 -64
math -pi
printf '6 *\n7\n' | math

for expression in '1 +' '3 4' '8 / (2 - 2)' 'tan(1, 2)' 'pow(2)' '(1 + 2' 'root 4' '1 < 2' '* 2' 1e999 '2 ^ 60' 'ln 0' 'sqrt -1'
    math $expression 2>&1
    echo $status
end
math -s 20 1
math -b 2 1
math -b 16 -s 1 1
echo $status
