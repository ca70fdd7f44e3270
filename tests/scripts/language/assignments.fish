set value outer
value=inner sh -c 'echo $value'
a=1 b=$a$a echo $b
list={x,y} count $list
value=block begin
    echo $value
end
value=first true | echo $value
echo $value
