# Defines completions from a table: __shoal_complete COMMAND [PLACE] TABLE
#
# PLACE is a pattern for the subcommands that the table is about, such as 'remote (add|rename)'.
# It covers the operands after those too, unless it ends with $.
# An empty one means "before the first operand"; without one the table holds everywhere.
#
# Two or more spaces part a row from its description. A row is one of:
#   -a --all -old     an option, in all its spellings
#   -o --output=KIND  an option that needs a value; [=KIND] when the value may be left out
#   word              a subcommand, offered directly after PLACE
#   :KIND             the operands; ^KIND for the first operand only
# KIND is FILE, DIR, USER, GROUP, HOST, PID, SIGNAL, COMMAND, words,with,commas, a (command)
# that prints candidates, or nothing when there is nothing to offer.
function __shoal_complete --description 'Define completions from a table' --argument-names command
    set -l place "$argv[2..-2]"
    set -l within
    if set -q argv[3]
        set within --condition="__shoal_is_at '(?:$place)(?: .*)?'"
        test -z "$place"
        and set within --condition="__shoal_is_at ''"
    end
    set -l directly --condition="__shoal_is_at '$place'"

    string match --quiet --all --regex \
        '(?m)^ *(?<names>[:^]|[^\s=[]+(?: -[^\s=[]+)*)(?<joints>\[?=|)(?<kinds>.*?)\]?(?: {2,}(?<descriptions>.*))?$' -- $argv[-1]
    set -l spellings (string replace --all --regex -- '(?<!\S)-(\S)(?!\S)' '+short-option=$1' $names |
        string replace --all --regex -- '(?<!\S)--' +long-option= |
        string replace --all --regex -- '(?<!\S)-' +old-option= |
        string replace --all --regex -- '(?<!\S)\+' --)

    set -l valued
    set -l row 0
    for name in $names
        set row (math $row + 1)
        set -l offer
        test -n "$joints[$row]$kinds[$row]"
        and set offer (__shoal_complete_kind $kinds[$row])

        switch $name
            case '-*'
                if test "$joints[$row]" = =
                    set --append offer --require-parameter
                    set --append valued $name
                end
                set --append offer $within (string split ' ' -- $spellings[$row])
            case :
                set -q offer[1]
                or set offer --no-files
                set --append offer $within
            case '^'
                set -q offer[1]
                or set offer --no-files
                set --append offer $directly
            case '*'
                set offer $directly --no-files --arguments=$name
        end
        complete --command=$command $offer --description=$descriptions[$row]
    end

    # The value of an option must not be taken for a subcommand.
    if set -q valued[1]
        set -l options (string split ' ' -- $valued | string escape --style=regex | string join '|')
        set -l before '.*'
        set -q argv[3]
        and set before "(?:$(string replace --all '$' '(?=\t)' -- $place))(?: .*)?"
        set -q argv[3]; and test -z "$place"
        and set before ''
        set -ga __shoal_valued_(string escape --style=var -- $command) "$before\t(?:$options)"
    end
    return 0
end

function __shoal_complete_kind --argument-names kind
    set -l candidates
    switch $kind
        case FILE
            echo --force-files
            return
        case ''
        case DIR
            set candidates '(__fish_complete_directories)'
        case USER
            set candidates '(__fish_complete_users)'
        case GROUP
            set candidates '(__fish_complete_groups)'
        case HOST
            set candidates '(__fish_print_hostnames)'
        case PID
            set candidates '(__fish_complete_pids)'
        case SIGNAL
            set candidates '(__shoal_complete_signals)'
        case COMMAND
            set candidates '(__fish_complete_command)'
        case '(*'
            set candidates $kind
        case '*'
            set candidates (string replace --all , ' ' -- $kind)
    end
    printf '%s\n' --no-files --arguments=$candidates
end
