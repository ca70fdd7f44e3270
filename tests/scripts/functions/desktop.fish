# only: shoal

### the clipboard and open use the desktop's programs
# Stand-ins take the place of the desktop's programs.
mkdir bin
printf '#!/bin/sh\ncat >"%s/clipboard"\n' $PWD >bin/pbcopy
printf '#!/bin/sh\ncat "%s/clipboard"\n' $PWD >bin/pbpaste
printf '#!/bin/sh\necho "opening $1"\n' >bin/xdg-open
chmod +x bin/*
ln -s xdg-open bin/open
set --prepend PATH $PWD/bin

printf 'two\nlines\n\n' | fish_clipboard_copy
fish_clipboard_paste >pasted
wc -c <pasted | string trim
#> 11
cat pasted
#> two
#> lines
#>
open 'a b' -- -c
#> opening a b
#> opening ./-c
