# Also leaves the words of the command in $__shoal_words, its operands in $__shoal_operands and the
# places of those in $__shoal_operand_places. One Tab asks many times, so the last answer is kept.
function __shoal_is_at --description 'Test whether the operands before the cursor match a pattern' --argument-names pattern
    set -l line "$PWD $(commandline --current-process --cut-at-cursor)"
    if test "$line" != "$__shoal_parsed_line"
        set -g __shoal_parsed_line $line
        __shoal_find_operands (commandline --current-process --cut-at-cursor --tokens-expanded)
    end
    string match --quiet --regex -- "(?s)^(?:$pattern)\$" "$__shoal_operands"
end

function __shoal_find_operands
    set -g __shoal_words $argv
    set -g __shoal_operands
    set -g __shoal_operand_places
    set -l command (path basename -- "$argv[1]" | string escape --style=var)
    # A tool with aliases of its own supplies a function that spells them out.
    set -l expander (functions --query __shoal_alias_in_$command; and echo __shoal_alias_in_$command)

    set -l index 2
    set -l options_ended false
    while set -q __shoal_words[$index]
        set -l word $__shoal_words[$index]
        if not $options_ended; and string match --quiet --regex -- '^[-+].' $word
            test $word = --
            and set options_ended true
            __shoal_takes_value $__shoal_words[1] $word $__shoal_operands
            and set index (math $index + 1)
        else if set -q __shoal_operands[1]; or not string match --quiet --regex -- '^\w+=' $word
            if set -q expander[1]; and set -l expansion ($expander $word)
                set __shoal_words $__shoal_words[..(math $index - 1)] $expansion $__shoal_words[(math $index + 1)..]
                set expander
                continue
            end
            set expander
            set --append __shoal_operands $word
            set --append __shoal_operand_places $index
        end
        set index (math $index + 1)
    end
end
