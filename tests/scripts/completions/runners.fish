# only: shoal
source (status dirname)/fixtures/offers.fish
for name in inner sudo env xargs timeout ssh watch
    function $name
    end
end
complete inner --no-files --arguments=operand
complete inner --long-option=option

offers 'sudo inne'
offers 'sudo -u root inner '
offers 'sudo inner --'
offers 'sudo --use'
offers 'env -u HOME A=1 inner o'
offers 'xargs -0 -n 1 inner '
offers 'timeout -s TERM 5 inner '
offers 'sudo env watch -n 1 inner '
offers 'ssh -p 22 host inner '
