# only: shoal
function refusal
    fish --no-config $argv 2>&1 | head -n 1 | string replace -r '^.*?: ' ''
end
string repeat -n 200000 'begin; ' >deep.fish
refusal deep.fish
refusal -c 'set n (seq 1000); echo $n$n$n'
refusal -c 'echo '(string repeat -n 40 '{a,b}')
refusal -c 'function f; true; f; end; f'
refusal -c 'set code \'eval $code\'; eval $code'
echo 'source self.fish' >self.fish
refusal self.fish
refusal -c 'set n (seq 1000); echo $n$n$n$n$none empty product'
refusal -c 'set big (string repeat -n 1000000 a); set n (seq 1000); count $big$n'
refusal -c 'count (seq 600000)'
refusal -c 'string length "$(seq 600000)"'
