function __fish_any_arg_in --description 'Test whether one of these words is among the arguments'
    __fish_seen_subcommand_from $argv
end
