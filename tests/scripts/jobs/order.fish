function stage -a name
    echo start $name >&2
    cat
    echo $name
    echo end $name >&2
end

### stages start in fish's order
true | stage one | string upper | read -z text
#2> start one
#2> end one
echo $text
#> ONE
#>
begin
    echo early
    set -g late set
end | begin
    echo $late
end
#> set
