function la --description 'List directory contents in long form, hidden files included' --wraps ls
    ls -lAh $argv
end
