complete -c cdh -f -k -a '$dirprev[-1..1] $dirnext' -d 'Recent directory'
