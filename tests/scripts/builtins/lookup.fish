mkdir bin; printf '#!/bin/sh\necho program\n' >bin/tool; chmod +x bin/tool
set -p PATH bin
function tool
    echo function
end
tool; command tool; builtin echo builtin
type -t tool; type -at tool; type -P tool; type -t set
command -v tool; command -q no-such-tool; echo $status
type no-such-tool; echo $status
builtin -q nothing echo; echo $status
: ignored; true; false; echo $status
