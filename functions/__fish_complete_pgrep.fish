function __fish_complete_pgrep --description 'Make a command complete as pgrep does' --argument-names name
    test "$name" = pgrep
    or complete --command $name --wraps pgrep
end
