function __fish_anypager --description "Print the words of the user's pager command"
    set -l commands "$PAGER" less more
    contains -- --with-manpager $argv
    and set --prepend commands "$MANPAGER"
    for command in $commands
        printf '%s' $command | read --local --tokenize --list words
        if set -q words[1]; and type --query -- $words[1]
            printf '%s\n' $words
            return 0
        end
    end
    return 1
end
