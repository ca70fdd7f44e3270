__shoal_complete_shell_options shoal
complete -c shoal -l doctor -d "Check the set-up, and say what to mend"
complete -c shoal -l export-fish -xa '(__fish_complete_directories)' -d "Write variables and history in fish's formats to a folder"
complete -c shoal -l strict -d 'End the script when a command fails'
complete -c shoal -l exec -d 'Run one program in the sandbox, in place of a script'
complete -c shoal -l learn -rka '(__fish_complete_suffix .toml)' -d 'Run unconfined, and write the grants that were needed to a file'
__shoal_complete_sandbox_flags shoal
complete -c shoal -n '__fish_seen_argument -l exec' -fa '(__shoal_complete_inner_command)'
