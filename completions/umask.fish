complete -c umask -f
complete -c umask -s S -l symbolic -d 'Show the mask as letters'
complete -c umask -s p -l as-command -d 'Show the mask as a command'
complete -c umask -s h -l help -d 'Show help'
