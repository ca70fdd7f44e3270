function __fish_toggle_comment_commandline --description 'Comment the command line out and keep it in the history, or back in'
    __shoal_recall_if_empty
    set -l lines (commandline)
    if string match -q '#*' -- $lines[1]
        commandline --replace -- (string replace -r '^# ?' '' -- $lines)
    else
        commandline --replace -- '# '$lines
        commandline -f execute
    end
end
