function kill --description 'Send a signal to processes, or to jobs named as %N'
    set -l arguments
    for argument in $argv
        if string match --quiet --regex '^%\d+$' -- $argument
            set argument (jobs --pid $argument)
            or return
        end
        set --append arguments $argument
    end
    command kill $arguments
end
