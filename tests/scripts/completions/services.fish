# only: shoal
source $fixtures/offers.fish

### services and packages come from their programs
# Stand-ins answer in place of the real programs, and note how they were called.
mkdir bin
set --prepend PATH $PWD/bin
function stand_in --argument-names program answer
    printf '#!/bin/sh\necho "  %s $*" >>"%s/log"\nprintf "%s"\n' $program $PWD $answer >bin/$program
    chmod +x bin/$program
end
function ask
    true >log
    offers $argv
    # The stand-ins do not speak the protocol, as old versions do not.
    string match --invert '* __complete *' <log | uniq
end
stand_in docker 'web\tnginx\n'
stand_in kubectl 'pod/api\n'
stand_in systemctl 'cron.service loaded active running Runs jobs\n'
stand_in tmux 'main\t2 windows\n'

ask 'docker con'
#> docker con| container context
ask 'docker --context far exec -it -u root '
#> docker --context far exec -it -u root | web
#>   docker --context far ps --format {{.Names}}	{{.Image}}
ask 'docker container stop '
#> docker container stop | web
#>   docker ps --format {{.Names}}	{{.Image}}
ask 'docker compose -f other.yml logs '
#> docker compose -f other.yml logs | web
#>   docker compose -f other.yml config --services
ask 'kubectl -n shop logs '
#> kubectl -n shop logs | api
#>   kubectl --request-timeout=2s --namespace=shop get pods --output=name
ask 'kubectl get pods '
#> kubectl get pods | api
#>   kubectl --request-timeout=2s get pods --output=name
ask 'kubectl rollout restart deployment '
#> kubectl rollout restart deployment | api
#>   kubectl --request-timeout=2s get deployment --output=name
ask 'systemctl --user stop '
#> systemctl --user stop | cron.service
#>   systemctl --user --no-legend --no-pager --plain --full list-units --state=active
ask 'tmux -L other attach -t '
#> tmux -L other attach -t | main
#>   tmux -L other list-sessions -F #S	#{session_windows} windows
