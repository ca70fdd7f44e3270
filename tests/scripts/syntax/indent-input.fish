# only: shoal

### byte-order marks, UTF-16 and line ends
printf '\xef\xbb\xbfif a\r\nb \\\\\r\nc\r\nend' | fish_indent
#> if a
#>     b \
#>         c
#> end
printf '\xff\xfea\x00 \x00 \x00b\x00\n\x00' | fish_indent
#> a b
printf 'a  \xff\x00b\n' | fish_indent | string escape
#> a\ \Xff\x00b
string repeat -n 5000 'begin;' | fish_indent 2>&1
#> fish_indent: Nesting is deeper than 500 levels
echo refused: $status
#> refused: 1
echo 'not a >b' | fish_indent --dump-parse-tree 2>&1 >/dev/null
#> script
#> ! body[1]
#> ! ! first
#> ! ! ! stages[1]
#> ! ! ! ! statement
#> ! ! ! ! ! kind: "command"
#> ! ! ! ! ! name
#> ! ! ! ! ! ! value: "a"
#> ! ! ! ! redirections[1]
#> ! ! ! ! ! descriptor: 1
#> ! ! ! ! ! mode: "write"
#> ! ! ! ! ! target
#> ! ! ! ! ! ! value: "b"
#> ! ! ! negated: true
