function __fish_contains_opt --description 'Test whether one of these options is on the command line: [-s LETTER]... [LONG]...'
    __shoal_find_option __fish_contains_opt $argv
    test $status -eq 0
end
