function __shoal_complete_inner_command --description 'Complete the command that starts at an operand, by default the first'
    set -l operand $argv 1
    __shoal_is_at '.*'
    test (count $__shoal_operands) -ge (math $operand[1] - 1)
    or return 0

    set -l words
    set -q __shoal_operand_places[$operand[1]]
    and set words $__shoal_words[$__shoal_operand_places[$operand[1]]..]
    set -l line (string escape -- $words) "$(commandline --current-token)"
    complete --do-complete="$line"
    # The inner command has replaced what was known of ours.
    __shoal_is_at '.*'
end
