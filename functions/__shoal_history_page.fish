function __shoal_history_page --description 'Show a search of the history in the pager'
    set -l pager
    if test -n "$PAGER"
        echo $PAGER | read --tokenize --list pager
    else
        set pager (command -s less more)[1]
    end
    if not set -q pager[1]; or not type -q -- $pager[1]
        builtin history $argv
        return
    end

    # Of the usual pagers, only less can be told to pass colours and to leave a short list on the screen.
    set -l color
    if test (path basename -- $pager[1]) = less; and not set -q LESS
        set -fx LESS --quit-if-one-screen --RAW-CONTROL-CHARS --no-init
        set color --color=always
    end
    builtin history $color $argv | $pager
    set -l searched $pipestatus[1]
    contains -- $searched 0 141; or return $searched
end
