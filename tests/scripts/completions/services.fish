# only: shoal
source (status dirname)/fixtures/offers.fish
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
ask 'docker --context far exec -it -u root '
ask 'docker container stop '
ask 'docker compose -f other.yml logs '
ask 'kubectl -n shop logs '
ask 'kubectl get pods '
ask 'kubectl rollout restart deployment '
ask 'systemctl --user stop '
ask 'tmux -L other attach -t '
