function kill --description 'Send a signal to processes, or to jobs named as %N'
    set -l arguments
    for argument in $argv
        if string match --quiet --regex '^%\d+$' -- $argument
            jobs --query $argument
            or __shoal_complain kill (_ "No suitable job: %s") $argument
            or return
            set argument (jobs --pid $argument)
        end
        set --append arguments $argument
    end
    command kill $arguments
end
