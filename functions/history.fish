function history --description 'Search and change the command history'
    set -l given $argv
    set -l actions clear clear-session delete merge save search
    argparse --name=history --exclusive (string join , $actions) \
        h/help c/contains p/prefix e/exact C/case-sensitive z/null R/reverse 'n#max' \
        't/show-time=?' color= json here status= $actions -- $argv
    or return

    if set -q _flag_help
        builtin history --help
        return
    end

    set -l action search
    for name in $actions
        set -q _flag_(string replace - _ $name); and set action $name
    end
    if contains -- "$argv[1]" $actions append
        set action $argv[1]
        set -e argv[1]
    end

    switch $action
        case search
            if isatty stdout
                __shoal_history_page $given
            else
                builtin history $given
            end
        case delete
            if not set -q argv[1]
                read --prompt-str (_ "Search term: ") argv
                or return
            end
            set -l match $_flag_contains $_flag_prefix $_flag_exact
            # --exact deletes without asking, so it must not reach a command in another letter case.
            set -q _flag_exact; and set _flag_case_sensitive --case-sensitive
            set -l filters $_flag_here --status=$_flag_status
            if set -q _flag_exact; and not set -q match[2]; and not set -q filters[1]
                builtin history delete --exact --case-sensitive -- $argv
            else
                __shoal_history_delete $match $_flag_case_sensitive $filters -- $argv
            end
        case clear
            if string match -qr -- '^(?!(--)?clear$)-' $given
                printf (_ "%s: %s: subcommand takes no options\n") history clear >&2
                return 2
            else if set -q argv[1]
                printf (_ "%s: %s: expected %d arguments; got %d\n") history clear 0 (count $argv) >&2
                return 1
            end
            echo (_ "If you enter 'yes' your entire interactive command history will be erased")
            read --local --prompt-str (_ "Are you sure you want to clear history? (yes/no) ") answer
            or return
            if test "$answer" = yes
                builtin history clear; and echo (_ "Command history cleared!")
            else
                echo (_ "The history is unchanged.")
            end
        case clear-session
            builtin history $given; and echo (_ "Command history for session cleared!")
        case '*'
            builtin history $given
    end
end
