function try -a pattern
    echo -- $pattern: (string match -r -- $argv | string escape -n)
end

try '(?i)ab(?-i)c' ABc ABC
try 'a(?i:b)c|d' aBc D
try '(?x) \d+ \  [a ]  # a comment' '12 a'
try '[[:upper:][:digit:]]+[[:^alpha:]]' aB2-
try '[]\w.-]+' '(a].-)'
try '\Qa.*\E+' 'a.**' abc
try 'a{,2}b{2}{c}' 'aaabb{c}'
try '\h\R\N' ' '\r\nx
try '\x41\x{1F41F}\101\cI' A🐟A\t
try '\p{Greek}\PL\p{Lu}' α1É

# Only a line feed ends a line, and letters are ASCII's unless asked otherwise.
try 'a$' a\n a\r a\nb
try 'a\z' a\n a
try '\Aa.\Z' a\r\n
try '(?m)^b$' a\nb\nc
try '(?s)a.b' a\nb
try '(?i)\w+' éKa
try '(*UCP)(?i)É\w' éé

try '(?>a+)a|b++c' aaa bbc
try '(?U)a+(b+?)' aabb
try '(?<=\$|USD )\d+(?!%)' '$12' 'USD 3' 4
try '(?<=(\w{1,3}))-' abcd-
try '(?<q>["/]).*?\k<q>' 'a/b"c/'
try '(a)?\1b' b aab
try '(?i)(a)\g{-1}' aA
try '(?:(a)|(b))+' ab
try '(a*)?b(c|)*' b
try '(?|(a)|(b))\1' bb
try '(<)?\w+(?(1)>|;)' '<a>' 'b;' '<c'
try '\((?:[^()]++|(?R))*\)' 'f(a(b)c)d)'
try '(?(DEFINE)(?<byte>\d{1,3}))(?&byte)(?:\.(?&byte)){3}' 'at 10.0.0.1'
try '"[^"]*"(*SKIP)(*F)|\w+' '"quoted" bare'
try '\X' e\u0301x
string match -ra '\G\d' 12a3
string repeat -n 100000 ab | string match -rg '^(?:a|(b))*$'

for pattern in 'a**' '[z-a]' '[[:word]' '\y' '(?<=a*)' '\3' '(?<a>.)(?<a>.)' '\p{Nothing}'
    string match -r -- $pattern a 2>&1 | head -n 1
end
