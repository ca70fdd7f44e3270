function try -a pattern
    echo -- $pattern: (string match -r -- $argv | string escape -n)
end

### options, classes and quantifiers
try '(?i)ab(?-i)c' ABc ABC
#> (?i)ab(?-i)c: ABc
try 'a(?i:b)c|d' aBc D
#> a(?i:b)c|d: aBc
try '(?x) \d+ \  [a ]  # a comment' '12 a'
#> (?x) \d+ \  [a ]  # a comment: 12\ a
try '[[:upper:][:digit:]]+[[:^alpha:]]' aB2-
#> [[:upper:][:digit:]]+[[:^alpha:]]: B2-
try '[]\w.-]+' '(a].-)'
#> []\w.-]+: a\].-
try '\Qa.*\E+' 'a.**' abc
#> \Qa.*\E+: a.\*\*
try 'a{,2}b{2}{c}' 'aaabb{c}'
#> a{,2}b{2}{c}: aabb\{c\}
try '\h\R\N' ' '\r\nx
#> \h\R\N: \ \r x
try '\x41\x{1F41F}\101\cI' A🐟A\t
#> \x41\x{1F41F}\101\cI: A🐟A\t
try '\p{Greek}\PL\p{Lu}' α1É
#> \p{Greek}\PL\p{Lu}: α1É

### only a line feed ends a line, and letters are ASCII's unless asked otherwise
try 'a$' a\n a\r a\nb
#> a$: a
try 'a\z' a\n a
#> a\z: a
try '\Aa.\Z' a\r\n
#> \Aa.\Z: a\r
try '(?m)^b$' a\nb\nc
#> (?m)^b$: b
try '(?s)a.b' a\nb
#> (?s)a.b: a b
try '(?i)\w+' éKa
#> (?i)\w+: Ka
try '(*UCP)(?i)É\w' éé
#> (*UCP)(?i)É\w: éé

### atomic groups, look-arounds and references
try '(?>a+)a|b++c' aaa bbc
#> (?>a+)a|b++c: bbc
try '(?U)a+(b+?)' aabb
#> (?U)a+(b+?): aabb bb
try '(?<=\$|USD )\d+(?!%)' '$12' 'USD 3' 4
#> (?<=\$|USD )\d+(?!%): 12 3
try '(?<=(\w{1,3}))-' abcd-
#> (?<=(\w{1,3}))-: - bcd
try '(?<q>["/]).*?\k<q>' 'a/b"c/'
#> (?<q>["/]).*?\k<q>: /b\"c/ /
try '(a)?\1b' b aab
#> (a)?\1b: aab a
try '(?i)(a)\g{-1}' aA
#> (?i)(a)\g{-1}: aA a
try '(?:(a)|(b))+' ab
#> (?:(a)|(b))+: ab a b
try '(a*)?b(c|)*' b
#>"(a*)?b(c|)*: b  \n"
try '(?|(a)|(b))\1' bb
#> (?|(a)|(b))\1: bb b
try '(<)?\w+(?(1)>|;)' '<a>' 'b;' '<c'
#> (<)?\w+(?(1)>|;): \<a\> \< b\;
try '\((?:[^()]++|(?R))*\)' 'f(a(b)c)d)'
#> \((?:[^()]++|(?R))*\): \(a\(b\)c\)
try '(?(DEFINE)(?<byte>\d{1,3}))(?&byte)(?:\.(?&byte)){3}' 'at 10.0.0.1'
#> (?(DEFINE)(?<byte>\d{1,3}))(?&byte)(?:\.(?&byte)){3}: 10.0.0.1
try '"[^"]*"(*SKIP)(*F)|\w+' '"quoted" bare'
#> "[^"]*"(*SKIP)(*F)|\w+: bare
try '\X' e\u0301x
#> \X: é
string match -ra '\G\d' 12a3
#> 1
#> 2
string repeat -n 100000 ab | string match -rg '^(?:a|(b))*$'
#> b

for pattern in 'a**' '[z-a]' '[[:word]' '\y' '(?<=a*)' '\3' '(?<a>.)(?<a>.)' '\p{Nothing}'
    string match -r -- $pattern a 2>&1 | head -n 1
end
#> string match: Regular expression compile error: quantifier does not follow a repeatable item
#> string match: Regular expression compile error: range out of order in character class
#> string match: Regular expression compile error: unrecognized character follows \
#> string match: Regular expression compile error: length of lookbehind assertion is not limited
#> string match: Regular expression compile error: reference to non-existent subpattern
#> string match: Regular expression compile error: two named subpatterns have the same name (PCRE2_DUPNAMES not set)
#> string match: Regular expression compile error: unknown property after \P or \p
