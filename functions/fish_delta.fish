function fish_delta --description 'Show how your functions, completions and configuration differ from the defaults'
    argparse --name=fish_delta h/help f/no-functions c/no-completions C/no-config d/no-diff n/new V/vendor= -- $argv
    or return 2
    if set -q _flag_help
        __fish_print_help fish_delta
        return 0
    end
    set -l vendor $_flag_vendor default
    if not contains -- $vendor[1] default user ignore
        __shoal_complain fish_delta (_ "--vendor takes default, user or ignore, not '%s'") $vendor[1]
        return 2
    end

    set -l kinds
    set -q _flag_no_functions
    or set --append kinds functions
    set -q _flag_no_completions
    or set --append kinds completions
    set -q _flag_no_config
    or set --append kinds conf.d

    set -l result 0
    for kind in $kinds
        set -l folders $__fish_config_dir/conf.d $__fish_sysconf_dir/conf.d $__fish_vendor_confdirs
        test $kind = functions
        and set folders $fish_function_path
        test $kind = completions
        and set folders $fish_complete_path

        set -l files
        set -l vendor_folders
        for folder in $folders
            if string match --quiet '*/generated_completions' -- $folder
                continue
            else if test $vendor[1] = user; or not string match --quiet --regex '/vendor_\w+\.d/?$' -- $folder
                set --append files $folder/*.fish
            else if test $vendor[1] = default
                set --append vendor_folders $folder
            end
        end
        test $kind = conf.d
        and set --append files (path filter -- $__fish_config_dir/config.fish $__fish_sysconf_dir/config.fish)

        set -l shipped (status list-files $kind 2>/dev/null)
        for file in $files
            set -l name (path basename -- $file)
            set -q argv[1]; and not contains -- $name $argv.fish
            and continue

            set -l default (path filter --type=file -- $vendor_folders/$name) \
                (contains -- $kind/$name $shipped; and echo embedded:$kind/$name)
            if set -q default[1]
                __shoal_delta_compare $default[1] $file "$_flag_no_diff"
                or set result 1
            else if set -q _flag_new
                printf (_ "New: %s")\n $file
                set result 1
            end
        end
    end
    return $result
end

function __shoal_delta_compare --argument-names default file no_diff
    if string match --quiet --regex '^embedded:(?<name>.*)' -- $default
        status get-file $name
    else
        command cat -- $default
    end | read --local --null theirs
    read --local --null ours <$file
    if test "x$ours" = "x$theirs"
        printf (_ "Unmodified: %s")\n $file
        return 0
    end

    printf (_ "Changed: %s")\n $file
    if test -z "$no_diff"; and command --query diff
        printf %s $theirs | diff -u -L $default -L $file - $file
    end
    return 1
end
