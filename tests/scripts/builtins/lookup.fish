### type, command and builtin find the same things
mkdir bin; printf '#!/bin/sh\necho program\n' >bin/tool; chmod +x bin/tool
set -p PATH bin
function tool
    echo function
end
tool; command tool; builtin echo builtin
#> function
#> program
#> builtin
type -t tool; type -at tool; type -P tool; type -t set
#> function
#> function
#> file
#> bin/tool
#> builtin
command -v tool; command -q no-such-tool; echo $status
#> bin/tool
#> 127
type no-such-tool; echo $status
#> 1
#2> type: Could not find 'no-such-tool'
builtin -q nothing echo; echo $status
#> 0
: ignored; true; false; echo $status
#> 1
