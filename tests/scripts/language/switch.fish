### the first matching case runs
for word in apple '' 'a*' '?' kiwi.txt
    switch $word
        case 'a\*'
            echo star
        case 'a*e' banana
            echo fruit
        case ''
            echo nothing
        case '?'
            echo mark
        case (echo '*').txt
            echo text
    end
end
#> fruit
#> nothing
#> star
#> mark
#> text
switch $unset
    case ''
        echo unset is empty
end
#> unset is empty
