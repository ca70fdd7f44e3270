function both
    echo out
    echo err >&2
end
both >o 2>e; cat o e
both &>all; both &>>all; cat all
both 2>&1 >/dev/null | string upper
both 2>| string replace err caught >caught; cat caught
both &| count
echo again >?o; echo noclobber $status
cat <?missing; echo optional $status
begin
    echo three >&3
    sh -c 'echo program >&3'
end 3>third
cat third
echo lost >&-
read line <third; echo $line
echo x >no/such/file; echo $status
