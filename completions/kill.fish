__shoal_complete kill '
    -s --signal=SIGNAL  Send this signal
    -l --list           List the signals
    :(__shoal_complete_jobs; __fish_complete_pids)
'
complete kill --condition='string match --quiet -- "-*" "$(commandline --current-token)"' \
    --arguments='(__shoal_complete_signals | string replace --regex "^" -; __shoal_kill_numbers)'

function __shoal_kill_numbers
    __shoal_complete_signals | string replace --regex -- '(.*)\t(.*)' '-$2\t$1'
end
