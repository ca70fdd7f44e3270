function N_ --description 'Mark a message for translation without translating it'
    printf '%s' $argv
end
