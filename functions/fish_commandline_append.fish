function fish_commandline_append --description 'Put text after the current job, or take it away if it is there'
    __shoal_recall_if_empty
    set -l cursor (commandline --cursor)
    set -l line "$(commandline)"
    set -l ending (string escape --style=regex -- "$argv")'\s*\z'
    # A suffix that ends in a semicolon reaches past the job that it was added to.
    if string match -rq -- $ending $line
        commandline --replace -- "$(string replace -r -- $ending '' $line)"
        commandline --cursor $cursor
    else
        commandline --current-job --append -- "$argv"
    end
end
