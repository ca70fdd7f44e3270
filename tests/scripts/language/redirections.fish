function both
    echo out
    echo err >&2
end

### files, copies and closed descriptors
both >o 2>e; cat o e
#> out
#> err
both &>all; both &>>all; cat all
#> out
#> err
#> out
#> err
both 2>&1 >/dev/null | string upper
#> ERR
both 2>| string replace err caught >caught; cat caught
#> out
#> caught
both &| count
#> 2
echo again >?o; echo noclobber $status
#> noclobber 1
#2> warning: The file 'o' already exists
cat <?missing; echo optional $status
#> optional 0
begin
    echo three >&3
    sh -c 'echo program >&3'
end 3>third
cat third
#> three
#> program
echo lost >&-
read line <third; echo $line
#> three
echo x >no/such/file; echo $status
#> 1
#2> warning: An error occurred while redirecting file 'no/such/file'
#2> warning: Path 'no' does not exist
