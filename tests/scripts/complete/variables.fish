source $fixtures/show.fish

### variable names and their values
mkdir folder
set -g zq_one text
set -g zq_many a 'b c'
set -g zq_place folder
set -g zq_none
show ': $zq_' ': $ZQ_O' ': $q_man' ': "$zq_o' ': a$zq_p' ': $$zq_o' ": '\$zq_o" ': \$zq_o'
#> : $zq_| $zq_many[Variable: 'a' 'b c'] $zq_none[Variable: ] $zq_one[Variable: text] $zq_place/[Variable: folder]
#> : $ZQ_O| $zq_one[Variable: text]
#> : $q_man| $zq_many[Variable: 'a' 'b c']
#> : "$zq_o| $zq_one[Variable: text]
#> : a$zq_p| a$zq_place[Variable: folder]
#> : $$zq_o| $$zq_one[Variable: text]
#> : '$zq_o|
#> : \$zq_o|
function inside
    set -l zq_local 1
    complete -C ': $zq_l'
end
inside
#> $zq_local	Variable: 1
