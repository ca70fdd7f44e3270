# Each subshell changes its copy of a list that is as long as their number.
set list (seq $argv[1])
for i in $list
    begin --subshell
        set list $i
    end
end
count $list
