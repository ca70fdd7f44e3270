# Reads no more of JSON than completions need, and allows comments, as deno.jsonc does.
function __shoal_json_members --description 'Print the members of top-level objects of a JSON file, each with its value if that is text' --argument-names file
    test -f "$file" -a -r "$file"
    or return 1
    read --local --null text <$file

    set -l depth 0
    set -l wanted false
    set -l member
    set -l previous
    for token in (string match --all --regex '"(?:[^"\\\\\n]|\\\\.)*"|//.*|/\*.*?\*/|[][{}:,]' -- "$text")
        switch $token
            case '/*'
                continue
            case '{' '['
                set depth (math $depth + 1)
            case '}' ']'
                set depth (math $depth - 1)
            case :
                if test $depth = 1
                    set wanted (contains -- $previous \"$argv[2..]\"; and echo true; or echo false)
                else if test $depth = 2; and $wanted
                    set member $previous
                end
                set previous $token
                continue
        end
        if set -q member[1]
            string match --quiet '"*' -- $token
            or set token '""'
            string sub --start=2 --end=-1 -- $member $token | string replace --all --regex '\\\\(["\\\\/])' '$1' | string join \t
            set member
        end
        set previous $token
    end
    return 0
end
