echo 'set -l inner $argv; echo $inner (status filename); exit 3; echo unreachable' >lib.fish
source lib.fish a b; echo $status "[$inner]"
echo 'echo $argv' | source - piped
source missing.fish; echo $status
eval 'set -l made here;' echo '$made'; echo $made
false; eval; echo $status
