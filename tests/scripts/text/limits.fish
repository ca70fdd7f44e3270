# only: shoal
function many
    string repeat --no-newline --count 10000001 -- $argv
end
set long (string repeat -n 1000000 x)

### too many parts
many , | string split , | count
#2> string split: the result would have more than the limit of 10000000 items
#> 0
many , | string split --max 1 , | count
#> 2
many , | string replace --all , x
#2> string replace: the result would have more than the limit of 10000000 items
set fields kept
many , | read --list --delimiter , fields
#2> read: the result would have more than the limit of 10000000 items
echo $status $fields
#> 1 kept

### too many items in a path or a substitution
set --path places (many :)
#2> set: The result is too large to hold in memory
many / | path normalize
#2> path normalize: The result is too large to hold in memory
#status 1

### too much text
string replace --all x $long $long
#2> string replace: the result would be longer than the limit of 250000000 characters
string join $long (seq 1000) >/dev/null
#2> string join: the result would be longer than the limit of 250000000 characters
string match --regex --all --entire x $long >/dev/null
#2> string match: the result would be longer than the limit of 250000000 characters
path change-extension $long (seq 1000)
#2> path change-extension: the result would be longer than the limit of 250000000 characters
printf $long%s (seq 1000) >/dev/null
#2> the result would be longer than the limit of 250000000 characters
string repeat -n 100000000 🐟
#2> string repeat: the result would be longer than the limit of 250000000 characters
#status 1

### too long to escape
many ,, | string escape --style=url
#2> string escape: the text is longer than the limit of 16000000 characters
#status 1

### input that keeps coming may keep growing
seq 100000 | string repeat -n 600 >/dev/null
