function __fish_preview_current_file --description 'Page the file at the cursor, or edit the script that is being called'
    set -l word (commandline --current-token --tokens-expanded)
    set -q word[1]; or set word (commandline --current-process --cut-at-cursor --tokens-expanded)[-1]
    set -q word[1]; or return
    set -l script
    set -l words (__shoal_current_command)
    if test "$word" = "$words[1]"
        set script (command --search -- $word[1])
    end
    if set -q script[1]; and read --nchars 2 -l start <$script; and test "$start" = '#!'
        set -l editor (__fish_anyeditor); and $editor $script
    else if set -l files (path filter -f -- $word)
        set -l pager (__fish_anypager); and $pager $files
    end
    commandline -f repaint
end
