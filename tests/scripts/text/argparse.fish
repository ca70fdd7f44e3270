function parse
    argparse $argv
    set -l result $status
    echo -- $result (for name in (set -ln | string match -r '^(?:_flag_.*|argv.*)')
        test $result = 0; and echo $name=(string join , -- $$name | string collect -a)
    end)
end

parse v/verbose n/name= -- a -vv --name=x b -n y -- -v
parse 'c/color=?' 'I=+' 'o=*' -- -c -Ia -I b -o -ox word
parse dry-run q-quiet /x -- --dry --quiet --x
parse long= -- -long 1 -lo=2
parse 'n#lines' -- -20 file
parse '#depth' -- --3
parse -s v -- -v run -v
parse 'a&' b 'c=&' -- -abc 1 -b
parse -i a -- -ax --other=1 word
parse -u a -- -ax --other word
parse -U required a= -- --other word -x y z
parse -i -S -U none a -- -xay
parse 'p=!test $_flag_value -gt 1 -a $_flag_name = p' -- -p 2

parse a -- -b
parse a= -- -a
parse all -- --all=1
parse one only -- --on
parse -S long -- --lon
parse -n mine -x a,bee a/ay b/bee -- -ab
parse -N 1 --
parse -X 1 -- a b
parse 'p=!echo $_argparse_cmd: bad $_flag_value; command sh -c "exit 7"' -- -p x
for spec in a/ 'a=!' 'a/b c' +
    argparse $spec -- 2>&1 | head -n 1
end
