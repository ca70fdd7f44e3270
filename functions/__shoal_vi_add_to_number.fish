function __shoal_vi_add_to_number --argument-names step --description 'Change the number at or after the cursor'
    set -l text (commandline --current-buffer | string collect --allow-empty)
    set -l cursor (commandline --cursor)
    for place in (string match --regex --all --index -- '-?[0-9]+' $text)
        set -l start (string split ' ' $place)
        set -l end (math $start[1] + $start[2] - 1)
        test $end -gt $cursor; or continue

        string sub --start $start[1] --end $end -- $text | string match --quiet --regex -- '(?<sign>-?)(?<digits>.+)'
        # Longer numbers would lose digits.
        test (string length $digits) -le 15; or return 1
        math -- "$sign$digits + $step" | string match --quiet --regex -- '(?<sign>-?)(?<changed>.+)'
        if string match --quiet '0*' $digits
            set changed (string pad --char 0 --width (string length $digits) $changed)
        end

        string match --quiet --regex -- "(?s)^(?<before>.{$(math $start[1] - 1)}).{$start[2]}(?<after>.*)" $text
        commandline --replace -- "$before$sign$changed$after"
        commandline --cursor (math (string length -- "$before$sign$changed") - 1)
        return 0
    end
    return 1
end
