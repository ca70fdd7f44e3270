### by name and by number
for descriptor in stdin 0 9
    echo | isatty $descriptor
    echo $status
end
#> 1
#> 1
#> 1
isatty stdout >file
echo $status
#> 1
isatty 1 2 2>&1
#> isatty: Too many arguments
#status 1
