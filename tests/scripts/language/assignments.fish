### an assignment lasts for its command
set value outer
value=inner sh -c 'echo $value'
#> inner
a=1 b=$a$a echo $b
#> 11
list={x,y} count $list
#> 2
value=block begin
    echo $value
end
#> block
value=first true | echo $value
#> outer
echo $value
#> outer
