function funced --description 'Edit a function and load the result'
    argparse --name=funced --max-args=1 h/help e/editor= i/interactive s/save -- $argv
    or return
    if set -q _flag_help
        __fish_print_help funced
        return 0
    end
    set -q argv[1]
    or __shoal_complain funced (_ "Expected at least %d args, got only %d") 1 0
    or return
    set -l name $argv[1]

    set -l editor
    if set -q _flag_editor
        printf '%s' $_flag_editor | read --tokenize --list editor
    else
        set editor (__fish_anyeditor 2>/dev/null)
    end
    if set -q _flag_interactive; or test "$editor" = fish
        set editor
    else if set -q editor[1]; and not type --query -- $editor[1]
        __shoal_complain funced (_ "Cannot find the editor '%s'; using the built-in one") $editor[1]
        set editor
    end

    if set -q editor[1]
        __shoal_funced_in_editor $name "$_flag_save" $editor
        return
    end
    read --local --shell --prompt-str="$(__shoal_paint $name green)> " \
        --command="$(__shoal_funced_text $name --no-details | fish_indent --no-indent)" text
    and printf '%s\n' $text | fish_indent | source
    or return
    if set -q _flag_save
        funcsave -- $name
    end
end

function __shoal_funced_text --argument-names name
    functions $argv[2..] -- $name
    or printf 'function %s\n    \nend\n' (string escape -- $name)
end

# The editor works on a copy, so that a mistake never reaches the file that new shells load.
function __shoal_funced_in_editor --argument-names name save
    set -l folder (__shoal_make_temporary_folder funced)
    or return
    set -l draft $folder/(string replace --all / _ -- $name).fish

    # The whole file is shown, with its helpers. A copied function has no file of its own.
    set -l details (functions --details --verbose -- $name)
    set -l origin
    if contains -- "$details[2]" autoloaded not-autoloaded; and test -f $details[1] -a -r $details[1]
        set origin $details[1]
        command cat -- $origin
    else
        __shoal_funced_text $name
    end >$draft
    read --local --null before <$draft

    set -l shell (status fish-path)
    while true
        if not $argv[3..] $draft
            echo (_ "The editor failed, so nothing was changed")
            command rm -rf -- $folder
            return 1
        end
        read --local --null after <$draft
        if test "x$after" = "x$before"
            echo (_ "Editor exited but the function was not modified")
            echo (_ "If the editor is still running, check if it waits for completion, maybe a '--wait' option?")
            break
        end

        if $shell --no-config --no-execute $draft
            if test -n "$save"; and set -q origin[1]
                test -w $origin
                or set origin $__fish_config_dir/functions/(path basename -- $origin)
                command mkdir -p -- (path dirname -- $origin)
                and command cat -- $draft >$origin
                or __shoal_complain funced (_ "Your text is kept in %s") $draft
                or return
                source $origin
                printf "funced: $(_ "wrote %s")\n" $origin
                set save ''
            else
                # Through standard input, or the function would point at a file that is about to go.
                source <$draft
                test -z "$save"
                and printf (_ "%s is changed in this shell. Keep it with: funcsave %s")\n $name (string escape -- $name)
            end
            break
        end

        if not isatty stdin; or not read --local --prompt-str=(_ "Edit it again? [Y/n] ") answer
            or string match --quiet --ignore-case 'n*' -- "$answer"
            __shoal_complain funced (_ "Your text is kept in %s") $draft
            return
        end
    end

    command rm -rf -- $folder
    if test -n "$save"; and test "x$after" != "x$before" -o -z "$origin"
        funcsave -- $name
    end
end
