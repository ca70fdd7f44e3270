function __shoal_complete_shell_options --description 'Define the options that shoal shares with fish' --argument-names command
    complete -c $command -s c -l command -x -a '(__fish_complete_command)' -d 'Run these commands, then exit'
    complete -c $command -s C -l init-command -x -a '(__fish_complete_command)' -d 'Run these commands after the configuration'
    complete -c $command -s d -l debug -x -d 'Log these categories'
    complete -c $command -s o -l debug-output -r -d 'Write the log to this file'
    complete -c $command -s f -l features -x -d 'Turn feature flags on or off' \
        -a '(__fish_append , {,no-}(status features | string split -f 1 " "))'
    complete -c $command -s h -l help -d 'Show help'
    complete -c $command -s i -l interactive -d 'Be interactive'
    complete -c $command -s l -l login -d 'Be a login shell'
    complete -c $command -s N -l no-config -d 'Read no configuration'
    complete -c $command -s n -l no-execute -d 'Only check the syntax'
    complete -c $command -s p -l profile -r -d 'Write the time of each command to this file'
    complete -c $command -l profile-startup -r -d 'Write the time of each start-up command to this file'
    complete -c $command -s P -l private -d 'Neither read nor write history'
    complete -c $command -l print-debug-categories -d 'List what can be logged'
    complete -c $command -l print-rusage-self -d 'Report the resources used at exit'
    complete -c $command -s v -l version -d 'Show the version'
end
