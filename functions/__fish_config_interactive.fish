function __fish_config_interactive --description 'Do what is done once, before the first prompt'
    set -q __fish_config_interactive_done; and return
    set -g __fish_config_interactive_done
    functions -q fish_greeting; and fish_greeting
end
