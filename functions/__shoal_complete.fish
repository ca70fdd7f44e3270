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
    set -l key (string escape --style=var -- $command)

    # A table of nothing but options waits for a dash: most Tabs only want a file name.
    if not set -q argv[3]; and not string match --quiet --regex '(?m)^ *[^\s-]' -- $argv[-1]
        set -q __shoal_waiting_options_$key"[1]"
        or complete --command=$command --no-files --arguments="(__shoal_complete_waiting_options $command $key)" \
            --condition="set -q __shoal_waiting_options_$key'[1]'; and __shoal_line_has_option"
        set -ga __shoal_waiting_options_$key $argv[-1]
        return 0
    end

    set -l place "$argv[2..-2]"
    set -l reach '.*'
    if test -n "$place"
        set reach "(?:$place)(?: .*)?"
    else if set -q argv[3]
        set reach ''
    end

    __shoal_note_valued_options $key $reach $argv[-1]

    if test -z "$place"
        __shoal_complete_rows $command '' $reach $argv[-1]
        return 0
    end

    # Most subcommands are never used, so their tables wait until the cursor is at one.
    set -q __shoal_waiting_reaches_$key"[1]"
    or complete --command=$command --no-files --arguments="(__shoal_complete_waiting $command $key)" \
        --condition="__shoal_is_at \"\$(string join '|' -- '(?!)' \$__shoal_waiting_reaches_$key)\""
    set -ga __shoal_waiting_places_$key $place
    set -ga __shoal_waiting_reaches_$key $reach
    set -ga __shoal_waiting_tables_$key $argv[-1]
    return 0
end

# The value of an option must not be taken for a subcommand.
function __shoal_note_valued_options --argument-names key reach table
    if set -l valued (string match --all --regex --groups-only '(?m)^ *(-[^\s=[]+(?: -[^\s=[]+)*)=' -- $table)
        set -l options (string split ' ' -- $valued | string escape --style=regex | string join '|')
        set -ga __shoal_valued_$key "$(string replace --all '$' '(?=\t)' -- $reach)\t(?:$options)"
    end
end

# New completions count only from the next search on, so this one searches again.
function __shoal_complete_waiting --argument-names command key
    set -l lists __shoal_waiting_{places,reaches,tables}_$key
    set -l index 1
    for reach in $$lists[2]
        if __shoal_is_at $reach
            __shoal_complete_rows $command $$lists[1][$index] $reach $$lists[3][$index]
            set --erase $lists"[$index]"
        else
            set index (math $index + 1)
        end
    end
    complete --do-complete="$(commandline --current-process --cut-at-cursor)"
end

function __shoal_line_has_option
    string match --quiet -- '* -*' "$(commandline --current-process --cut-at-cursor)"
end

function __shoal_complete_waiting_options --argument-names command key
    set -l list __shoal_waiting_options_$key
    for table in $$list
        __shoal_note_valued_options $key '.*' $table
        __shoal_complete_rows $command '' '.*' $table
    end
    set --erase --global $list __shoal_parsed_line
    complete --do-complete="$(commandline --current-process --cut-at-cursor)"
end

function __shoal_complete_rows --argument-names command place reach table
    set -l directly --condition="__shoal_is_at '$place'"
    set -l within --condition="__shoal_is_at '$reach'"
    test "$reach" = '.*'
    and set within

    string match --quiet --all --regex \
        '(?m)^ *(?<names>[:^]|[^\s=[]+(?: -[^\s=[]+)*)(?<joints>\[?=|)(?<kinds>.*?)\]?(?: {2,}(?<descriptions>.*))?$' -- $table
    set -l spellings (string replace --all --regex -- '(?<!\S)-(\S)(?!\S)' '+short-option=$1' $names |
        string replace --all --regex -- '(?<!\S)--' +long-option= |
        string replace --all --regex -- '(?<!\S)-' +old-option= |
        string replace --all --regex -- '(?<!\S)\+' --)

    set -l row 0
    for name in $names
        set row (math $row + 1)
        set -l offer
        switch $name
            case '-*'
                set offer $within (string split ' ' -- $spellings[$row])
                test -n "$joints[$row]"
                and set --append offer (__shoal_complete_kind $kinds[$row])
                test "$joints[$row]" = =
                and set --append offer --require-parameter
            case :
                set offer $within (__shoal_complete_kind $kinds[$row])
            case '^'
                set offer $directly (__shoal_complete_kind $kinds[$row])
            case '*'
                set offer $directly --no-files --arguments=$name
        end
        complete --command=$command $offer --description=$descriptions[$row]
    end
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
