complete -c dirh -f
