complete -c history -f
__shoal_complete_words history __fish_is_first_token \
    search 'List the commands that match' \
    delete 'Forget the commands that match' \
    merge 'Take in the commands of other sessions' \
    save 'Write the history now' \
    clear 'Forget every command' \
    clear-session "Forget this session's commands" \
    append 'Add a command without running it'
