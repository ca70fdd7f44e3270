# only: shoal

### no-stream-pipelines lets each stage end first
fish --no-config -f no-stream-pipelines -c '
    begin
        seq 100000
        set -g finished yes
    end | begin
        echo $finished
        wc -l
    end
    begin
        echo first
        sleep 0.2
        set -g woke yes
    end | begin
        echo $woke
    end'
#> yes
#> 100000
#> yes
