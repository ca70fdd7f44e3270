function __shoal_option_value --description 'Print the values that the command line gives to any of these options'
    set -l words (commandline --current-process --cut-at-cursor --tokens-expanded)
    set -l attached (string replace --regex -- '^--.*' '$0=' $argv | string escape --style=regex | string join '|')
    set -l values
    while set -q words[2]
        set --erase words[1]
        if contains -- $words[1] $argv
            set --append values $words[2]
        else
            set --append values (string replace --filter --regex -- "^(?:$attached)" '' $words[1])
        end
    end
    set -q values[1]
    and printf '%s\n' $values
end
