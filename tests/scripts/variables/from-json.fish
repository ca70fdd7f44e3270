# only: shoal

### an object becomes a map, and what is inside can be read again
echo '{"name": "b\u00e9\n", "id": 12345678901234567890, "2": 1.50, "tags": ["x", {"deep": null}], "ok": true}' |
    set --from-json reply
echo (set --keys reply) / $reply[id] $reply[2] $reply[ok] (string escape $reply[name])
#> name id 2 tags ok / 12345678901234567890 1.50 true bé\n
set --from-json tags $reply[tags]
printf '%s\n' $tags
#> x
#> {"deep": null}
echo $tags[2] | set --from-json inner
echo $inner[deep]
#> null

### anything else becomes one item
set --from-json a '"text"'; set --from-json b ' -1e+5 '; set --from-json c '[]'; set --from-json d '{}'
echo $a $b (count $c) (set --map --names)
#> text -1e+5 0 d

### the last of two equal keys counts
set --from-json m '{"a": 1, "b": 2, "a": 3}'
echo $m
#> 3 2

### bad JSON gives its place, and leaves the variable alone
set reply kept
printf '{\n  "é": tru\n}' | set --from-json reply
#2> set: invalid JSON at line 2, column 8
echo $status
#> 1
set --from-json reply '[1, [2'
#2> set: the JSON ends too soon, at line 1, column 7
set --from-json reply '{} {}'
#2> set: invalid JSON at line 1, column 4
true | set --from-json reply
#2> set: the JSON ends too soon, at line 1, column 1
set --map --from-json reply '[1]'
#2> set: the JSON is not an object
echo $reply
#> kept

### it reads a file, succeeds by itself, and takes the other options
echo '[1, 2]' >list.json
false
set -gx --from-json list <list.json; echo $status
#> 0
set --append --from-json list '[3]'
env | string match 'list=*'
#> list=1 2 3
set --from-json m '{"a": 1}'; set --append --from-json m '{"b": 2}'
echo $m
#> 1 2
set -x --from-json other '{}'
#2> set: The map 'other' cannot be exported
#status 2

### a file from Windows may have a mark, CRLF or UTF-16
printf '\xef\xbb\xbf[\r\n1\r\n]\r\n' | set --from-json a
printf '\xff\xfe[\0"\0\xe9\0"\0]\0' | set --from-json b
echo $a $b
#> 1 é

### depth costs no stack
set --from-json deep (string repeat -n 200000 '[')(string repeat -n 200000 ']')
string length $deep
#> 399998

### the read limit applies
set fish_read_limit 5
echo '[1, 2, 3]' | set --from-json list
#2> set: the input is longer than the limit of 5 bytes
#status 122
