function greet
    if true
        echo "hello $argv" (echo inner)
    end
end

### fish_trace shows commands and their depth
set fish_trace 1
for name in you
    greet $name
end
#> hello you inner
set -e fish_trace
#2> > for you
#2> -> greet you
#2> ---> if
#2> ---> true
#2> -----> echo inner
#2> ----> echo 'hello you' inner
#2> ---> end if
#2> > end for
#2> > set -e fish_trace
