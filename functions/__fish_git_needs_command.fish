function __fish_git_needs_command --description 'Test whether git has no subcommand yet, and print it if it has'
    __shoal_is_at ''
    and return 0
    printf '%s\n' $__shoal_operands[1]
    return 1
end
