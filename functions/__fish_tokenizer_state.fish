function __fish_tokenizer_state --description 'Print the quoting in force at the end of a text: normal, single, double, escaped, single-escaped or double-escaped'
    argparse i/initial-state= -- $argv; or return
    set -l state normal $_flag_initial_state
    set state $state[-1]
    for char in (string split '' -- "$argv[1]")
        switch "$state $char"
            case '*-escaped *'
                set state (string replace -- -escaped '' $state)
            case "normal '"
                set state single
            case 'normal "'
                set state double
            case "single '" 'double "'
                set state normal
            case '*'
                test "$char" = \\
                and set state $state-escaped
        end
    end
    string replace normal- '' $state
    return 0
end
