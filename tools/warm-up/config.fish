# What a short configuration does in a shell that is not interactive.
set -gx EDITOR vi
set -q XDG_BIN_HOME; or set -gx PATH $HOME/bin $PATH
function greet -d 'Say hello'
    echo "Hello, $argv"
end
if status is-interactive; and test -d ~/bin
    greet (whoami)
end
