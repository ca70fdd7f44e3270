complete -c prevd -w nextd
