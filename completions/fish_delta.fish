complete -c fish_delta -f -a '(__shoal_complete_functions)' -d Function
complete -c fish_delta -s f -l no-functions -d 'Leave out functions'
complete -c fish_delta -s c -l no-completions -d 'Leave out completions'
complete -c fish_delta -s C -l no-config -d 'Leave out configuration files'
complete -c fish_delta -s d -l no-diff -d 'Only name the files'
complete -c fish_delta -s n -l new -d 'Include files that replace nothing'
complete -c fish_delta -s V -l vendor -x -a 'default user ignore' -d 'How vendor folders count'
complete -c fish_delta -s h -l help -d 'Show help'
