count
echo $status
count -h -- ''
printf 'a\nb\nunfinished' | count extra
seq 50000 | count
echo ignored | begin
    count a b
end

contains b a b c; and echo found
contains -- -i a -i; and echo found a dash
contains b; or echo empty list
contains -- b; or echo empty list
contains -i '' a '' ''
contains --index x -- x
contains
echo $status
