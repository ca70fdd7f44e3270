printf '%s-%s\n' a b c
printf 'no directives\n' unused
printf '[%5s][%-5s][%.2s][%c]\n' ab ab abcd xyz
printf '[%4s][%-4s][%.3s][%2c]\n' 中 é 中文字 🐟
printf '[%*d][%*d][%.*f]\n' 4 1 -4 2 1 2.55

printf '%d ' 42 -42 +7 0x1F 017 "'A" '' 9223372036854775807 -9223372036854775808
printf '\n[%+d][% d][%05d][%-5d][%.3d][%6.3d][%.0d]\n' 1 2 -3 4 5 -6 0
printf '%u %x %#X %#o %#08x\n' -1 -2 255 8 255

printf '%.0f ' 0.5 1.5 2.5 1e22
printf '\n%.20f %.2f %#.0f %08.2f %+f\n' 0.1 0.125 3 -3.14159 0
printf '%e %.0E %.2e %e\n' 12345.678 95 9.995 5e-324
printf '%g ' 100000 1000000 0.0001 0.00001 123456789 0.5 999999.5
printf '\n%#g %G %.3g\n' 1 1e-10 1234
printf '%a %.1A %f %5F\n' 0.75 255 -inf nan

printf '%%\t\101\x42\u00e9\U0001F41F\q\n'
printf '%b|' 'a\tb' '\0101\101' '%s'
printf '\n\377\xfe\n' | string escape
printf '%b and more' 'cut\cshort'
echo

for arguments in '%d|12abc' '%d|09' '%d|twelve' '%d|9223372036854775808' '%f|1e999' '%y|a' '%#s|a' '\xz' '\ud800'
    printf (string split '|' $arguments)
    echo " $status"
end
