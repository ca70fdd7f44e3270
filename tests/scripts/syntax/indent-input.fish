# only: shoal
printf '\xef\xbb\xbfif a\r\nb \\\\\r\nc\r\nend' | fish_indent
printf '\xff\xfea\x00 \x00 \x00b\x00\n\x00' | fish_indent
printf 'a  \xff\x00b\n' | fish_indent | string escape
string repeat -n 5000 'begin;' | fish_indent 2>&1
echo refused: $status
echo 'not a >b' | fish_indent --dump-parse-tree 2>&1 >/dev/null
