### strings, widths and reuse of the format
printf '%s-%s\n' a b c
#> a-b
#> c-
printf 'no directives\n' unused
#> no directives
printf '[%5s][%-5s][%.2s][%c]\n' ab ab abcd xyz
#> [   ab][ab   ][ab][x]
printf '[%4s][%-4s][%.3s][%2c]\n' 中 é 中文字 🐟
#> [  中][é   ][中][🐟]
printf '[%*d][%*d][%.*f]\n' 4 1 -4 2 1 2.55
#> [   1][2   ][2.5]

### integers
printf '%d ' 42 -42 +7 0x1F 017 "'A" '' 9223372036854775807 -9223372036854775808
printf '\n[%+d][% d][%05d][%-5d][%.3d][%6.3d][%.0d]\n' 1 2 -3 4 5 -6 0
#>"42 -42 7 31 15 65 0 9223372036854775807 -9223372036854775808 \n"
#> [+1][ 2][-0003][4    ][005][  -006][]
printf '%u %x %#X %#o %#08x\n' -1 -2 255 8 255
#> 18446744073709551615 fffffffffffffffe 0XFF 010 0x0000ff

### floating-point numbers
printf '%.0f ' 0.5 1.5 2.5 1e22
printf '\n%.20f %.2f %#.0f %08.2f %+f\n' 0.1 0.125 3 -3.14159 0
#>"0 2 2 10000000000000000000000 \n"
#> 0.10000000000000000555 0.12 3. -0003.14 +0.000000
printf '%e %.0E %.2e %e\n' 12345.678 95 9.995 5e-324
#> 1.234568e+04 1E+02 9.99e+00 4.940656e-324
printf '%g ' 100000 1000000 0.0001 0.00001 123456789 0.5 999999.5
printf '\n%#g %G %.3g\n' 1 1e-10 1234
#>"100000 1e+06 0.0001 1e-05 1.23457e+08 0.5 1e+06 \n"
#> 1.00000 1E-10 1.23e+03
printf '%a %.1A %f %5F\n' 0.75 255 -inf nan
#> 0x1.8p-1 0X2.0P+7 -inf   NAN

### escapes
printf '%%\t\101\x42\u00e9\U0001F41F\q\n'
#> %	ABé🐟\q
printf '%b|' 'a\tb' '\0101\101' '%s'
printf '\n\377\xfe\n' | string escape
#> a	b|AA|%s|''
#> \Xff\Xfe
printf '%b and more' 'cut\cshort'
echo
#> cut

### bad numbers and directives
for arguments in '%d|12abc' '%d|09' '%d|twelve' '%d|9223372036854775808' '%f|1e999' '%y|a' '%#s|a' '\xz' '\ud800'
    printf (string split '|' $arguments)
    echo " $status"
end
#> 12 1
#> 0 1
#>  1
#>  1
#>  1
#>  1
#>  1
#>  1
#>  1
#2> 12abc: value not completely converted (can't convert 'abc')
#2> 09: value not completely converted (can't convert '9')
#2> Hint: a leading '0' without an 'x' indicates an octal number
#2> twelve: expected a numeric value
#2> 9223372036854775808: Number out of range
#2> 1e999: Number out of range
#2> %y: invalid conversion specification
#2> %#s: invalid conversion specification
#2> missing hexadecimal number in escape
#2> Not a valid Unicode character: \ud800
