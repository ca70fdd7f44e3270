function __shoal_kill_word_or_list_folders --description 'Cut the next word, or on an empty line list the folder history'
    if commandline | string length -q; or commandline --paging-mode
        commandline -f kill-word
    else
        __fish_echo dirh
    end
end
