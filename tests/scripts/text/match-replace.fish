function show
    set -l result $status
    echo -- $result: (string escape -- $argv)
end

show (string match '*.t?t' a.txt 'b.t?t')
show (string match -i 'É*' école ecole)
show (string match -e 'o*o' robot rot)
show (string match -v 'a*' ab ba)
show (string match -n '*🐟' a🐟)
show (string match -q x y)

show (string match -r '(\w+)@(\w+)?(!)?' 'to me@ now')
show (string match -rg '(\d+)\.(\d+)' v1.22)
show (string match -ra '\d*' a12b)
show (string match -ran '🐟(.)' 🐟a🐟b)
show (string match -re 'b(.)' abc xyz)
show (string match -rv '^#' '#a' b)
show (string match -r -m 1 a ba ca)

string match -qr '(?<key>\w+)=(?<value>\w+)?' - colour= size=2
echo $key (count $value)
string match -qra '(?<digit>\d)|(?<letter>[a-z])' 1a2
show $digit / $letter
string match -qr '(?<key>\d)' none
count $key

show (string replace o 0 foo bar)
show (string replace -a . '$0' a.b.c)
show (string replace -fi É e été summer)
show (string replace -m 1 a b x a a)
show (string replace -r '(\w+) (?<last>\w+)' '${last}, $1 $$' 'Ada Byron')
show (string replace -ra '\b(\w)(\w*)' '\u$1\L$2' 'hELLO wORLD')
show (string replace -r '(a)|b' '${1:+yes:no} ${1:-none}' a b)
show (string replace -ra 'x*' - axb)
show (string replace -ra '\s+' '\n' 'a  b')
show (string replace -r 'v\K\d+' 2 v1)

string replace -r a '$3' a
string replace -r a '\y' a
string match -r 'a(b' a
string match -r '(?<status>a)' a
echo $status
