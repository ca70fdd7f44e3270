### an open quote closes at the end
printf "a it's b" | read -ta words
string join / $words
#> a/its b
printf 'a "b c' | read -ta words
string join / $words
#> a/b c

### a last backslash keeps the token as it is
printf %s 'a "b\\' | read -ta words
string join / $words
#> a/"b\

### blank lines are one token
printf 'a\n\n \nb c' | read -zta words
string escape -- $words | string join /
#> a/\n/b/c
printf 'a\n\nb\n' | read -zt first second rest
string escape -- $rest
#> b\n

### a NUL ends the tokens
printf 'a b\0c d' | read -ta words
echo $words
#> a b
