function __fish_anyeditor --description "Print the words of the user's editor command"
    for command in "$VISUAL" "$EDITOR"
        printf '%s' $command | read --local --tokenize --list words
        if set -q words[1]
            printf '%s\n' $words
            return 0
        end
    end
    echo (_ "No editor is set. Name one in \$VISUAL or \$EDITOR.") >&2
    return 1
end
