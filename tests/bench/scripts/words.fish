set -l long 0
printf 'row %s of a table\n' (seq 40000) | while read -l first number rest
    if string match -q '*7' -- $number
        set long (math $long + (string length -- $rest))
    end
end
echo $long
