# For a subcommand without a table: a program named git-NAME brings its own completions, and one
# that is built into git can say what its options are.
function __shoal_git_complete_other --description 'Complete the arguments of a rarely used git subcommand'
    __shoal_is_at '.+'
    or return 0
    set -l name $__shoal_operands[1]
    set -l token "$(commandline --current-token)"

    if command --query git-$name; and not string match --quiet git-core -- (command --search git-$name | path dirname | path basename)
        set -l line (string escape -- git-$name $__shoal_words[(math $__shoal_operand_places[1] + 1)..]) $token
        complete --do-complete="$line"
        __shoal_is_at '.*'
    else if string match --quiet -- '-*' $token; and contains -- $name (__shoal_git --list-cmds=parseopt | string split --no-empty ' ')
        __shoal_git $name --git-completion-helper | string match --all --regex -- '--[\w-]+=?'
    else
        __fish_complete_path $token
    end
    return 0
end
