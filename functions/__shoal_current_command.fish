function __shoal_current_command --description 'Print the words of the command at the cursor, without sudo and its like'
    set -l words (commandline --current-process --tokens-expanded)
    while set -q words[2]; and string match -rq -- '^(\w+=.*|and|or|not|!|time|begin|if|while|command|builtin|exec|sudo|doas|env)$' $words[1]
        set -e words[1]
    end
    string join \n -- $words
end
