# only: shoal

### setting the value that this shell last saw still overrides what another has set since
set -l fish (status fish-path)
$fish -c 'set -U shared one'
sleep 0.1
$fish -c "
    function note -v shared; echo handler: \$shared; end
    set -U shared one
    functions -e note
    \$argv -c 'set -U shared two; true >changed' &
    while not test -e changed; end
    set -U shared one
    wait" $fish
#> handler: one
$fish -c 'echo $shared'
#> one
