function grep --description 'Search for a pattern, in colour on a terminal'
    if isatty stdout; and __shoal_accepts_color grep x /dev/null
        command grep --color=auto $argv
    else
        command grep $argv
    end
end
