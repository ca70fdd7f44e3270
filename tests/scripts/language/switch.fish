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
switch $unset
    case ''
        echo unset is empty
end
