function cdh --description 'Choose a recently visited directory and go there'
    if contains -- "$argv" -h --help
        __fish_print_help cdh
        return 0
    end
    if set -q argv[1]
        cd $argv
        return
    end

    set -l letters (string split '' abcdefghijklmnopqrstuvwxyz)
    set -l choices (__shoal_recent_directories)[1..26]
    set -q choices[1]
    or __shoal_complain cdh (_ "No other directory has been visited yet")
    or return

    # The latest comes last, next to the question.
    set -l number (count $choices)
    for directory in $choices[-1..1]
        printf '%s %s %2d) %s %s\n' "$(set_color $fish_color_cwd)" $letters[$number] $number \
            "$(set_color --reset)" (__fish_unexpand_tilde $directory)
        set number (math $number - 1)
    end

    read --local --prompt-str=(_ "Letter or number of the directory: ") answer
    test -n "$answer"
    or return 0
    set number (contains --index -- $answer $letters; or string match --regex '^[1-9]\d?$' -- $answer)
    if set -q number[1]; and set -q choices[$number]
        cd -- $choices[$number]
    else
        __shoal_complain cdh (_ "'%s' is not on the list") $answer
    end
end
