function __fish_is_token_n --description 'Older name of __fish_is_nth_token'
    __fish_is_nth_token $argv
end
