# Other people's completions call this name. It keeps no cache: behind a shim, a program changes while its file does not.
function __fish_cache_sourced_completions --description 'Source the completions that a command prints, without caching them: COMMAND ARGUMENT...'
    command -q -- $argv[1]; and command $argv | source
end
