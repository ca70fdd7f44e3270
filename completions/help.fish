complete -c help -f -a '(builtin help --list -- "$(commandline --current-token --cut-at-cursor | string unescape)")'
