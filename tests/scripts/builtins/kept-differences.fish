# only: shoal

### a function's errors and output keep their order in a pipeline
function both
    echo out; echo err >&2
end
both &| while read -l line
    echo "<$line>"
end
#> <out>
#> <err>

### nothing is opened after a redirection that failed
echo keep >file
fish -c 'cat <absent >file' 2>/dev/null
cat file
#> keep

### a large whole number is printed whole
math 123456789 x 49000
#> 6049382661000

### help comes from the manual, whatever man is
function man
    echo overridden
end
string --help | head -n 1
#> string
