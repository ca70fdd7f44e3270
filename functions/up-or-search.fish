function up-or-search --description 'Move up a line or in the pager, or at the edge search the history'
    if commandline --search-mode
        commandline -f history-search-backward
    else if commandline --paging-mode; or test (commandline --line) != 1
        commandline -f up-line
    else
        commandline -f history-search-backward
    end
end
