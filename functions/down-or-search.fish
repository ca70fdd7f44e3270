function down-or-search --description 'Move down a line or in the pager, or at the edge search the history'
    if commandline --search-mode
        commandline -f history-search-forward
    else if commandline --paging-mode; or test (commandline --line) != (commandline | count)
        commandline -f down-line
    else
        commandline -f history-search-forward
    end
end
