# only: shoal
source $fixtures/offers.fish

### commands that run another command complete it
for name in inner sudo env xargs timeout ssh watch
    function $name
    end
end
complete inner --no-files --arguments=operand
complete inner --long-option=option

offers 'sudo inne'
#> sudo inne| inner
offers 'sudo -u root inner '
#> sudo -u root inner | operand
offers 'sudo inner --'
#> sudo inner --| --option
offers 'sudo --use'
#> sudo --use| --user
offers 'env -u HOME A=1 inner o'
#> env -u HOME A=1 inner o| operand
offers 'xargs -0 -n 1 inner '
#> xargs -0 -n 1 inner | operand
offers 'timeout -s TERM 5 inner '
#> timeout -s TERM 5 inner | operand
offers 'sudo env watch -n 1 inner '
#> sudo env watch -n 1 inner | operand
offers 'ssh -p 22 host inner '
#> ssh -p 22 host inner | operand
