complete -c function -f -n __fish_is_first_token -a '(__shoal_complete_functions)' -d Function
complete -c function -s a -l argument-names -x -d 'Give names to the arguments'
complete -c function -s d -l description -x -d 'Say what the function does'
complete -c function -s w -l wraps -x -a '(__fish_complete_command)' -d 'Complete like another command'
complete -c function -s e -l on-event -x -d 'Run on an event' \
    -a 'fish_prompt fish_preexec fish_posterror fish_postexec fish_exit fish_cancel fish_focus_in fish_focus_out fish_read'
complete -c function -s v -l on-variable -x -a '(__shoal_complete_variables)' -d 'Run when a variable changes'
complete -c function -s j -l on-job-exit -x -a 'caller (__fish_complete_job_pids)' -d 'Run when a job ends'
complete -c function -s p -l on-process-exit -x -a '(__fish_complete_job_pids)' -d 'Run when a child process ends'
complete -c function -s s -l on-signal -x -a '(__shoal_complete_signals)' -d 'Run on a signal'
complete -c function -s S -l no-scope-shadowing -d "Share the caller's variables"
complete -c function -s V -l inherit-variable -x -a '(__shoal_complete_variables)' -d 'Keep a copy of a variable as it is now'
