# only: shoal
function refusal
    fish --no-config $argv 2>&1 | head -n 1 | string replace -r '^.*?: ' ''
end

### too deep and too large are refused in one line
string repeat -n 200000 'begin; ' >deep.fish
refusal deep.fish
#> Nesting is deeper than 500 levels (line 1)
refusal -c 'set n (seq 1000); echo $n$n$n'
#> Expansion produced too many results
refusal -c 'echo '(string repeat -n 40 '{a,b}')
#> Expansion produced too many results
refusal -c 'function f; true; f; end; f'
#> The call stack limit has been exceeded. Do you have an accidental infinite loop?
refusal -c 'set code \'eval $code\'; eval $code'
#> The call stack limit has been exceeded. Do you have an accidental infinite loop?
echo 'source self.fish' >self.fish
refusal self.fish
#> The call stack limit has been exceeded. Do you have an accidental infinite loop?
refusal -c 'set n (seq 1000); echo $n$n$n$n$none empty product'
#> empty product
refusal -c 'set big (string repeat -n 1000000 a); set n (seq 1000); count $big$n'
#> Expansion produced too many results
refusal -c 'count (seq 600000)'
#> Expansion produced too many results
refusal -c 'string length "$(seq 600000)"'
#> 4088894
#status 1
