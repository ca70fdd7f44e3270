function __fish_nth_token --description 'Print the Nth argument that is not an option; the command is number 0' --argument-names position
    set -l words (string match -v -- '-*' (commandline -xp))
    set -l index (math "$position + 1")
    set -q words[$index]; and printf '%s\n' $words[$index]
end
