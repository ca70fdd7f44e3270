function __fish_describe_command --description 'Print the commands that start with this text, each with the summary of its manual page' --argument-names start
    # On macOS, apropos builds its index anew on every call, which takes seconds.
    command -q apropos; and not test -d /System/Library/CoreServices; or return 0
    set -l pattern (string escape --style=regex -- $start | string replace -a -- '\-' -)
    command apropos -- "^$pattern" 2>/dev/null | string replace -rf -- "^($pattern"'[^\s(,]*)\s*\([168][^)]*\)\s+-+\s+' '$1\t'
    return 0
end
