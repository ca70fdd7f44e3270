function show
    set -l result $status
    echo -- $result: (string escape -- $argv)
end

show (string length -- '' añ🐟 \xff)
show (string length -V \e\[1mbold\e\[m 中文\nab long\rx)
show (string upper straße) (string lower ΟΔΟΣ)
show (string lower already)
show (string trim \t' both '\n) (string trim -l ' left ') (string trim -rc 🐟x a🐟x🐟)
show (string sub -s 2 -l 2 a🐟b🐟) (string sub -s -3 -e -1 abcde) (string sub -s 9 abc)
show (string repeat -n 3 ab) (string repeat -m 3 🐟x) (string repeat 2 a b)
show (string repeat -n 0 ab)
show (string pad -w 5 -c . a 中) (string pad -r ab abcd) (string pad -C -w 6 -c 中 a)
show (string shorten -m 4 abcd abcde 中文字) (string shorten -l -m 5 -c .. abcdefg)
show (string shorten one three \e\[31mseven)
show (string shorten -N first\nsecond)

show (string split , a,,b)
show (string split -n , a,,b)
show (string split -m 1 :: a::b::c) (string split -r -m 1 aa aaaaa)
show (string split '' a🐟)
show (string split -f 3-2,1 . a.b.c)
show (string split -f 4 . a.b.c)
show (string split -a -f 1,4 . a.b.c)
show (printf 'a\nb\0\0c\0' | string split0)
show (printf 'a\0b\0c' | string split0 -f 2)
show (string join -n + a '' b)
show (string join + alone)
show (string join0 a b | string split0)
show (printf 'a\nb\n\n' | string collect) (echo a | string collect -N) (true | string collect -a)

for style in script var url regex
    string escape --style=$style -- 'a b' é_1.txt '[$x]*' | string join ' '
end
string escape -n "it's here"
show (string unescape 'a\ b' '"c\"d"') (string unescape --style=url a%20%C3%A9 %zz) (string unescape --style=var a_2E_b)

# A last line without a newline keeps its lack.
printf 'a\nb' | string upper
printf ' c' | string trim
printf d | string replace d e
echo

yes | string match -m 2 y
echo in | string length argument
string sub -s 0 a
string split -f 1-x , a
string pad -c '' a
echo $status
