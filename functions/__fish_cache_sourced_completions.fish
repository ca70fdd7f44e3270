function __fish_cache_sourced_completions --description 'Source the completions that a command prints: COMMAND ARGUMENT...'
    command -q -- $argv[1]; and command $argv | source
end
