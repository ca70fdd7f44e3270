function __shoal_complete_signals --description 'Print the names of signals, each with its number'
    __fish_make_completion_signals
    string replace -r '(\d+) (.*)' '$2\t$1' -- $__kill_signals
end
