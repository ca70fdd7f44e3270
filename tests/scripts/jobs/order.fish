function stage -a name
    echo start $name >&2
    cat
    echo $name
    echo end $name >&2
end
true | stage one | string upper | read -z text
echo $text
begin
    echo early
    set -g late set
end | begin
    echo $late
end
