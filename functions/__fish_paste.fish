function __fish_paste --description 'Insert text as if it had been pasted'
    set -l text (string replace -ra '\r\n?' '\n' -- "$argv" | string collect)
    if commandline --search-field >/dev/null
        commandline --search-field --insert -- "$text"
    else
        commandline --insert-smart -- "$text"
    end
end
