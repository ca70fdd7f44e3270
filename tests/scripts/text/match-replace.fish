function show
    set -l result $status
    echo -- $result: (string escape -- $argv)
end

### matching wildcards
show (string match '*.t?t' a.txt 'b.t?t')
#> 0: b.t?t
show (string match -i 'É*' école ecole)
#> 0: école
show (string match -e 'o*o' robot rot)
#> 0: robot
show (string match -v 'a*' ab ba)
#> 0: ba
show (string match -n '*🐟' a🐟)
#> 0: '1 2'
show (string match -q x y)
#> 1:

### matching regular expressions
show (string match -r '(\w+)@(\w+)?(!)?' 'to me@ now')
#> 0: me@ me
show (string match -rg '(\d+)\.(\d+)' v1.22)
#> 0: 1 22
show (string match -ra '\d*' a12b)
#> 0: '' 12 ''
show (string match -ran '🐟(.)' 🐟a🐟b)
#> 0: '1 2' '2 1' '3 2' '4 1'
show (string match -re 'b(.)' abc xyz)
#> 0: abc c
show (string match -rv '^#' '#a' b)
#> 0: b
show (string match -r -m 1 a ba ca)
#> 0: a

### named groups set variables
string match -qr '(?<key>\w+)=(?<value>\w+)?' - colour= size=2
echo $key (count $value)
#> colour 0
string match -qra '(?<digit>\d)|(?<letter>[a-z])' 1a2
show $digit / $letter
#> 0: 1 '' 2 / '' a ''
string match -qr '(?<key>\d)' none
count $key
#> 0
#status 1

### replacing
show (string replace o 0 foo bar)
#> 0: f0o bar
show (string replace -a . '$0' a.b.c)
#> 0: 'a$0b$0c'
show (string replace -fi É e été summer)
#> 0: eté
show (string replace -m 1 a b x a a)
#> 0: x b
show (string replace -r '(\w+) (?<last>\w+)' '${last}, $1 $$' 'Ada Byron')
#> 0: 'Byron, Ada $'
show (string replace -ra '\b(\w)(\w*)' '\u$1\L$2' 'hELLO wORLD')
#> 0: 'Hello World'
show (string replace -r '(a)|b' '${1:+yes:no} ${1:-none}' a b)
#> 0: 'yes a' 'no none'
show (string replace -ra 'x*' - axb)
#> 0: -a--b-
show (string replace -ra '\s+' '\n' 'a  b')
#> 0: a b
show (string replace -r 'v\K\d+' 2 v1)
#> 0: v2

### bad patterns and replacements
string replace -r a '$3' a
#2> string replace: Regular expression substitute error: unknown substring
string replace -r a '\y' a
#2> string replace: Regular expression substitute error: bad escape sequence in replacement string
string match -r 'a(b' a
#2> string match: Regular expression compile error: missing closing parenthesis
#2> string match: a(b
#2>
#2> string match:   ^
#2>
string match -r '(?<status>a)' a
#2> Modification of read-only variable "status" is not allowed
echo $status
#> 2
