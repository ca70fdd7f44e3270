function alias --description 'Define a function that stands for a command'
    argparse --name=alias --max-args=2 h/help s/save -- $argv
    or return
    if set -q _flag_help
        __fish_print_help alias
        return 0
    end
    if not set -q argv[1]
        __shoal_list_aliases
        return 0
    end

    set -l parts $argv
    set -q argv[2]
    or set parts (string split --max=1 = -- $argv[1])
    # The name is a word of the language, so its quotes and backslashes are not part of it.
    set -l name (string unescape -- $parts[1]; or printf '%s\n' $parts[1])[1]
    set -l body "$parts[2]"
    test -n "$name"
    or __shoal_complain alias (_ "name cannot be empty")
    or return
    test -n "$body"
    or __shoal_complain alias (_ "body cannot be empty")
    or return

    printf '%s' $body | read --local --null --tokenize --list words
    set -l options
    # A function that wraps itself would send completion round in circles.
    contains -- $name $words[1] $words[-1]
    or set options --wraps $body
    if test "$words[1]" = $name
        if builtin --query -- $name
            set body "builtin $body"
        else
            set body "command $body"
        end
    end

    set -l header (string escape -- $name $options --description "alias $argv")
    printf 'function %s\n    %s $argv\nend\n' "$header" $body | source
    or return
    if set -q _flag_save
        funcsave -- $name
    end
end

function __shoal_list_aliases
    for name in (functions --names)
        set -l description (functions --details --verbose -- $name)[5]
        string match --quiet --regex -- '^alias (?<word>(?:"[^"]*"|\'[^\']*\'|[^\s=])+)[= ](?<body>.*)' "$description"
        and test "$(string replace --all --regex '[\\\\"\']' '' -- $word)" = $name
        and printf 'alias %s %s\n' $name (string escape -- $body)
    end
end
