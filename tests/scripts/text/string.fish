function show
    set -l result $status
    echo -- $result: (string escape -- $argv)
end

### lengths, case, parts and padding
show (string length -- '' añ🐟 \xff)
#> 0: 0 3 1
show (string length -V \e\[1mbold\e\[m 中文\nab long\rx)
#> 0: 4 4 2 4
show (string upper straße) (string lower ΟΔΟΣ)
#> 0: STRASSE οδοσ
show (string lower already)
#> 1: already
show (string trim \t' both '\n) (string trim -l ' left ') (string trim -rc 🐟x a🐟x🐟)
#> 0: both 'left ' a
show (string sub -s 2 -l 2 a🐟b🐟) (string sub -s -3 -e -1 abcde) (string sub -s 9 abc)
#> 0: 🐟b cd ''
show (string repeat -n 3 ab) (string repeat -m 3 🐟x) (string repeat 2 a b)
#> 0: ababab 🐟x🐟 aa bb
show (string repeat -n 0 ab)
#> 1:
show (string pad -w 5 -c . a 中) (string pad -r ab abcd) (string pad -C -w 6 -c 中 a)
#> 0: ....a ...中 'ab  ' abcd '中 a中'
show (string shorten -m 4 abcd abcde 中文字) (string shorten -l -m 5 -c .. abcdefg)
#> 0: abcd abc… 中… ..efg
show (string shorten one three \e\[31mseven)
#> 0: one th… \e\[31mse…
show (string shorten -N first\nsecond)
#> 1: first…

### splitting and joining
show (string split , a,,b)
#> 0: a '' b
show (string split -n , a,,b)
#> 0: a b
show (string split -m 1 :: a::b::c) (string split -r -m 1 aa aaaaa)
#> 0: a b::c aaa ''
show (string split '' a🐟)
#> 0: a 🐟
show (string split -f 3-2,1 . a.b.c)
#> 0: c b a
show (string split -f 4 . a.b.c)
#> 1:
show (string split -a -f 1,4 . a.b.c)
#> 0: a
show (printf 'a\nb\0\0c\0' | string split0)
#> 0: a\nb '' c
show (printf 'a\0b\0c' | string split0 -f 2)
#> 0: b
show (string join -n + a '' b)
#> 0: a+b
show (string join + alone)
#> 1: alone
show (string join0 a b | string split0)
#> 0: a b
show (printf 'a\nb\n\n' | string collect) (echo a | string collect -N) (true | string collect -a)
#> 1: a\nb a\n ''

### escaping and unescaping
for style in script var url regex
    string escape --style=$style -- 'a b' é_1.txt '[$x]*' | string join ' '
end
#> 'a b' é_1.txt '[$x]*'
#> a_20_b _C3_A9__1_2E_txt _5B_24_x_5D_2A_
#> a%20b %C3%A9_1.txt %5B%24x%5D%2A
#> a b é_1\.txt \[\$x\]\*
string escape -n "it's here"
#> it\'s\ here
show (string unescape 'a\ b' '"c\"d"') (string unescape --style=url a%20%C3%A9 %zz) (string unescape --style=var a_2E_b)
#> 0: 'a b' 'c"d' 'a é' a.b

### a last line without a newline gets none
printf 'a\nb' | string upper
#> A
printf ' c' | string trim
printf d | string replace d e
echo
#> Bce

### endless input, and bad arguments
yes | string match -m 2 y
#> y
#> y
echo in | string length argument
#2> string length: too many arguments
string sub -s 0 a
#2> string sub: Invalid start value '0'
string split -f 1-x , a
#2> string split: 1-x: invalid integer
string pad -c '' a
#2> string pad: Padding should be a character ''
echo $status
#> 2
