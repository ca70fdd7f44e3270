function __fish_seen_subcommand_from --description 'Test whether one of these words follows the command'
    for word in (commandline -xpc)[2..]
        contains -- $word $argv; and return 0
    end
    return 1
end
