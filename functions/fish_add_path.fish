function fish_add_path --description 'Add directories to the search path for programs'
    argparse --name=fish_add_path --exclusive=g,U --exclusive=P,U --exclusive=a,p \
        h/help g/global U/universal P/path m/move a/append p/prepend v/verbose n/dry-run -- $argv
    or return
    if set -q _flag_help
        __fish_print_help fish_add_path
        return 0
    end

    # Typed at the prompt, as against called from a file or a function.
    set -l verbose $_flag_verbose
    if status is-interactive; and isatty stdout; and string match --quiet 'fish_add_path *' -- "$(status current-commandline)"
        set verbose yes
    end

    set -l variable fish_user_paths
    set -l scope
    set -q _flag_path
    and set variable PATH
    if set -q _flag_path; or set -q _flag_global
        set scope -g
    else if set -q _flag_universal; or not set -q fish_user_paths
        set scope -U
    end

    set -l present $$variable
    set -l added
    for directory in $argv
        test -n "$directory"
        and set directory "$(builtin realpath --no-symlinks -- $directory 2>/dev/null; or printf %s $directory)"
        set -l objection
        if test -f $directory
            set objection (_ "Skipping path because it is a file instead of a directory: %s")
        else if not test -d $directory
            set objection (_ "Skipping non-existent path: %s")
        else if contains -- $directory $present; and not set -q _flag_move
            set objection (_ "Skipping already included path: %s")
        else if not contains -- $directory $added
            set --append added $directory
        end
        if set -q objection[1]; and set -q verbose[1]
            printf "$objection\n" $directory
        end
    end
    if not set -q added[1]
        set -q verbose[1]
        and echo (_ "No paths to add, not setting anything.")
        return 1
    end

    set -l kept
    for directory in $present
        contains -- $directory $added
        or set --append kept $directory
    end
    set -l result $added $kept
    set -q _flag_append
    and set result $kept $added

    if set -q verbose[1]; or set -q _flag_dry_run
        echo (string escape -- set $scope $variable $result)
    end
    if not set -q _flag_dry_run
        set $scope $variable $result
    end
    return 0
end
