function edit_command_buffer --description 'Edit the command line in $VISUAL or $EDITOR'
    set -l editor (__fish_anyeditor 2>/dev/null)
    if not set -q editor[1]
        __fish_echo __fish_anyeditor
        return 1
    end
    set -l folder (command mktemp -d); or return
    set -l file $folder/command-line.fish
    set -l typed (commandline)
    set -l indented (commandline | fish_indent --only-indent)
    printf '%s\n' $indented >$file

    set -l line (commandline --line)
    set -l column (math (commandline --column) + (string length -- "$indented[$line]") - (string length -- "$typed[$line]"))
    switch (path basename -- $editor[1])
        case vim nvim gvim
            $editor "+call cursor($line, $column)" $file
        case vi
            $editor +$line $file
        case emacs emacsclient kak micro
            $editor +$line:$column $file
        case nano
            $editor +$line,$column $file
        case hx helix subl zed
            $editor $file:$line:$column
        case code codium
            $editor --goto $file:$line:$column
        case '*'
            $editor $file
    end

    # An editor that fails, as vim does on :cq, leaves the command line as it was.
    if test $status = 0; and test -f $file
        set -l edited "$(fish_indent --only-unindent <$file)"
        test "$edited" = "$(commandline)"; or commandline --replace -- $edited
    end
    command rm -rf -- $folder
    commandline -f repaint
end
