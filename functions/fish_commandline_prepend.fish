function fish_commandline_prepend --description 'Put a word before the current command, or take it away if it is there'
    __shoal_recall_if_empty
    set -l cursor (commandline --current-process --cursor)
    set -l prefix "$argv "
    string match -rq -- '(?s)^(?<space>\s*)(?<rest>.*)' "$(commandline --current-process)"
    if test "$(string sub --length (string length -- $prefix) -- $rest)" = $prefix
        set rest "$(string sub --start (math (string length -- $prefix) + 1) -- $rest)"
        set cursor (math max 0, $cursor - (string length -- $prefix))
    else
        set rest $prefix$rest
        set cursor (math $cursor + (string length -- $prefix))
    end
    commandline --current-process --replace -- $space$rest
    commandline --current-process --cursor $cursor
end
