function __shoal_complete_words --description 'Define fixed operands: COMMAND CONDITION [WORD DESCRIPTION]...' --argument-names command condition
    set -e argv[1..2]
    while set -q argv[2]
        complete -c $command -f -n $condition -a (string escape -- $argv[1]) -d $argv[2]
        set -e argv[1..2]
    end
end
