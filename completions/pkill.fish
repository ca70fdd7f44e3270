__shoal_complete_process_search pkill
__shoal_complete pkill '
    --signal=SIGNAL  Send this signal
    -e --echo        Name each process
'
complete pkill --condition='string match --quiet -- "-*" "$(commandline --current-token)"' \
    --arguments='(__shoal_complete_signals | string replace --regex "^" -)'
