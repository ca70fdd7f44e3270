function __fish_not_contain_opt --description 'Test whether none of these options is on the command line: [-s LETTER]... [LONG]...'
    __shoal_find_option __fish_not_contain_opt $argv
    test $status -eq 1
end
