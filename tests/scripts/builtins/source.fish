### arguments, scope and status
echo 'set -l inner $argv; echo $inner (status filename); exit 3; echo unreachable' >lib.fish
source lib.fish a b; echo $status "[$inner]"
#> a b lib.fish
#> 3 []
echo 'echo $argv' | source - piped
#> piped
source missing.fish; echo $status
#> 1
#2> source: Error encountered while sourcing file 'missing.fish':
#2> source: No such file or directory
#2>
eval 'set -l made here;' echo '$made'; echo $made
#> here
#> here
false; eval; echo $status
#> 0
