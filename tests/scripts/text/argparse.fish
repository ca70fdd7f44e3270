function parse
    argparse $argv
    set -l result $status
    echo -- $result (for name in (set -ln | string match -r '^(?:_flag_.*|argv.*)')
        test $result = 0; and echo $name=(string join , -- $$name | string collect -a)
    end)
end

### kinds of option
parse v/verbose n/name= -- a -vv --name=x b -n y -- -v
#> 0 _flag_n=y _flag_name=y _flag_v=-v,-v _flag_verbose=-v,-v argv=a,b,-v argv_opts=-vv,--name=x,-n,y
parse 'c/color=?' 'I=+' 'o=*' -- -c -Ia -I b -o -ox word
#> 0 _flag_I=a,b _flag_c= _flag_color= _flag_o=,x argv=word argv_opts=-c,-Ia,-I,b,-o,-ox
parse dry-run q-quiet /x -- --dry --quiet --x
#> 0 _flag_dry_run=--dry-run _flag_quiet=--quiet _flag_x=--x argv= argv_opts=--dry,--quiet,--x
parse long= -- -long 1 -lo=2
#> 0 _flag_long=2 argv= argv_opts=-long,1,-lo=2
parse 'n#lines' -- -20 file
#> 0 _flag_lines=20 _flag_n=20 argv=file argv_opts=-20
parse '#depth' -- --3
#> 0 _flag_depth=-3 argv= argv_opts=--3
parse -s v -- -v run -v
#> 0 _flag_v=-v argv=run,-v argv_opts=-v
parse 'a&' b 'c=&' -- -abc 1 -b
#> 0 _flag_a=-a _flag_b=-b,-b _flag_c=1 argv= argv_opts=-b,-b
parse -i a -- -ax --other=1 word
#> 0 _flag_a=-a argv=-x,--other=1,word argv_opts=-a
parse -u a -- -ax --other word
#> 0 _flag_a=-a argv=word argv_opts=-ax,--other
parse -U required a= -- --other word -x y z
#> 0 argv=z argv_opts=--other,word,-x,y
parse -i -S -U none a -- -xay
#> 0 _flag_a=-a argv=-x,-y argv_opts=-a
parse 'p=!test $_flag_value -gt 1 -a $_flag_name = p' -- -p 2
#> 0 _flag_p=2 argv= argv_opts=-p,2

### what is refused
parse a -- -b
#> 2
#2> parse: -b: unknown option
parse a= -- -a
#> 2
#2> parse: -a: option requires an argument
parse all -- --all=1
#> 2
#2> parse: --all=1: option does not take an argument
parse one only -- --on
#> 2
#2> parse: --on: unknown option
parse -S long -- --lon
#> 2
#2> parse: --lon: unknown option
parse -n mine -x a,bee a/ay b/bee -- -ab
#> 2
#2> mine: a/ay b/bee: options cannot be used together
parse -N 1 --
#> 1
#2> parse: expected >= 1 arguments; got 0
parse -X 1 -- a b
#> 1
#2> parse: expected <= 1 arguments; got 2
parse 'p=!echo $_argparse_cmd: bad $_flag_value; command sh -c "exit 7"' -- -p x
#> 7
#2> parse: bad x
for spec in a/ 'a=!' 'a/b c' +
    argparse $spec -- 2>&1 | head -n 1
end
#> argparse: Invalid option spec 'a/' at char '/'
#> argparse: Invalid option spec 'a/b c' at char ' '
#> argparse: Short flag '+' invalid, must be alphanum or '#'
