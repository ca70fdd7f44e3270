function __fish_make_completion_signals --description 'Set $__kill_signals to entries such as "9 KILL"'
    set -q __kill_signals[1]; and return 0
    set -g __kill_signals
    for number in (seq 31)
        set -l name (fish_status_to_signal (math 128 + $number) | string replace -rf '^SIG' '')
        and set -a __kill_signals "$number $name"
    end
    return 0
end
