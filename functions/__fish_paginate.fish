function __fish_paginate --description 'Pipe the current job into the pager'
    set -l pager less
    test -n "$PAGER"; and set pager $PAGER
    fish_commandline_append " &| $pager;"
end
