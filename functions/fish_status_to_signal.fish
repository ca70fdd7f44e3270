function fish_status_to_signal --description 'Print exit statuses, naming those that stand for a signal'
    for code in $argv
        if string match --quiet --regex '^1(29|[345]\d)$' -- $code
            set -l names (__shoal_signal_names)
            set code SIG$names[(math $code - 128)]
        end
        printf '%s\n' $code
    end
end
