fish -ic '
    function fish_job_summary
        echo $argv[3..4]
    end
    function starts
        sh -c "exit 1" &
    end
    starts
    wait
    sh -c "exit 2" &
    wait'
