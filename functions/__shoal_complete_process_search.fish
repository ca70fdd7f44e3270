function __shoal_complete_process_search --description 'Define the completions that pgrep and pkill share' --argument-names command
    __shoal_complete $command '
        -f --full          Match the whole command line
        -x --exact         Match the name exactly
        -i --ignore-case   Treat capitals as small letters
        -n --newest        Take only the latest
        -o --oldest        Take only the earliest
        -c --count         Count the matches
        -u --euid=USER     Match this effective user
        -U --uid=USER      Match this real user
        -G --group=GROUP   Match this group
        -P --parent=PID    Match the children of this process
        -g --pgroup=       Match this process group
        -s --session=      Match this session
        -t --terminal=     Match this terminal
        -F --pidfile=FILE  Read the IDs from a file
        :(__fish_complete_proc)
    '
end
