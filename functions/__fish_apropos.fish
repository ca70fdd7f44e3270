function __fish_apropos --description 'Search the summaries of the manual pages'
    command -q apropos
    and command apropos $argv 2>/dev/null
end
