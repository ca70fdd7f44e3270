function ll --description 'List directory contents in long form' --wraps ls
    ls -lh $argv
end
