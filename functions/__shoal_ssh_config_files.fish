function __shoal_ssh_config_files --description 'Print these ssh configuration files and those that they include'
    for root in $argv
        set -l pending $root
        set -l seen
        while set -q pending[1]
            set -l file $pending[1]
            set -e pending[1]
            path is -fr -- $file; and not contains -- (path resolve -- $file) $seen; or continue
            set -a seen (path resolve -- $file)
            printf '%s\n' $file

            for pattern in (string replace -rfi '^\s*Include[\s=]+([^#]*).*' '$1' <$file | string match -ra '"[^"]*"|\S+' | string trim -c '"')
                set pattern (string replace -r '^~/' ~/ -- $pattern)
                string match -q -- '/*' $pattern; or set pattern (path dirname -- $root)/$pattern
                # Everything but the stars is escaped, so the file cannot run anything.
                eval set -a pending (string split '*' -- $pattern | string escape | string join '*')
            end
        end
    end
end
