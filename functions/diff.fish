function diff --description 'Compare files, in colour on a terminal'
    if isatty stdout; and __shoal_accepts_color diff /dev/null /dev/null
        command diff --color=auto $argv
    else
        command diff $argv
    end
end
