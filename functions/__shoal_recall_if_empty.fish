function __shoal_recall_if_empty --description 'Put the last command in the command line if that is empty'
    commandline | string length -q; or commandline --replace -- "$(builtin history search --max 1)"
end
