function __fish_complete_ssh --description 'Make a command complete as ssh does' --argument-names name
    test "$name" = ssh
    or complete --command $name --wraps ssh
end
