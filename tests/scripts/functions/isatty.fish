for descriptor in stdin 0 9
    echo | isatty $descriptor
    echo $status
end
isatty stdout >file
echo $status
isatty 1 2 2>&1
