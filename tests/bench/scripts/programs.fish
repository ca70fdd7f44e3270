for i in (seq 400)
    set last (command echo $i)
end
echo $last
