source (status dirname)/fixtures/show.fish
mkdir folder
set -g zq_one text
set -g zq_many a 'b c'
set -g zq_place folder
set -g zq_none
show ': $zq_' ': $ZQ_O' ': $q_man' ': "$zq_o' ': a$zq_p' ': $$zq_o' ": '\$zq_o" ': \$zq_o'
function inside
    set -l zq_local 1
    complete -C ': $zq_l'
end
inside
