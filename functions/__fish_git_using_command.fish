function __fish_git_using_command --description 'Test whether the subcommand of git is one of these'
    __shoal_is_at '.+'; and contains -- $__shoal_operands[1] $argv
end
