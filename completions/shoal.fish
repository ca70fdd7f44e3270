__shoal_complete_shell_options shoal
complete -c shoal -l doctor -d "Check the set-up, and say what to mend"
complete -c shoal -l export-fish -xa '(__fish_complete_directories)' -d "Write variables and history in fish's formats to a folder"
complete -c shoal -l sandbox -d 'Run with no permissions but those granted'
complete -c shoal -l allow-read -a '(__shoal_complete_files)' -d 'Allow reading these paths'
complete -c shoal -l allow-write -a '(__shoal_complete_files)' -d 'Allow writing these paths'
complete -c shoal -l allow-run -fa '(__fish_complete_command)' -d 'Allow starting these programs'
complete -c shoal -l allow-net -fa '22 80 443' -d 'Allow the network, or these TCP ports'
complete -c shoal -l allow-env -fa '(__fish_append , (set --export --names))' -d 'Let these variables in'
complete -c shoal -l preset -xa '(__fish_append , git node deno python rust go c java)' -d 'Allow running a toolchain'
complete -c shoal -l exec -d 'Run one program in the sandbox, in place of a script'
complete -c shoal -n '__fish_seen_argument -l exec' -xa '(__fish_complete_subcommand)'
complete -c shoal -l permissions -rka '(__fish_complete_suffix .toml)' -d 'Read grants from a TOML file'
complete -c shoal -l dry-run -d 'List what would be written, and change no file'
complete -c shoal -l review -d 'Ask before applying what was written'
complete -c shoal -l resume-review -d 'Finish a review that was cut short'
complete -c shoal -l timeout -x -d 'End the script after this many seconds'
complete -c shoal -l audit -r -d 'Log each decision of the sandbox to a file'
complete -c shoal -l unconfined-programs -d 'Start programs even where the kernel cannot confine them'
