### count
count
#> 0
echo $status
#> 1
count -h -- ''
#> 3
printf 'a\nb\nunfinished' | count extra
#> 3
seq 50000 | count
#> 50000
echo ignored | begin
    count a b
end
#> 2

### contains
contains b a b c; and echo found
#> found
contains -- -i a -i; and echo found a dash
#> found a dash
contains b; or echo empty list
#> empty list
contains -- b; or echo empty list
#> empty list
contains -i '' a '' ''
#> 2
contains --index x -- x
#> 2
contains
#2> contains: Key not specified
echo $status
#> 1
