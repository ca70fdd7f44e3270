for i in (seq 40000)
    printf '%5d %-10s %.2f %x\n' $i name$i $i.5 $i
end | tail -n1
