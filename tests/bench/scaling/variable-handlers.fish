for i in (seq $argv[1])
    function on_$i --on-variable watched_$i
        echo changed
    end
end
set watched_$argv[1] now
