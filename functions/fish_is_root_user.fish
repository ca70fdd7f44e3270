function fish_is_root_user --description 'Test whether the user is the administrator'
    test "$EUID" = 0; or contains -- "$USER" root toor Administrator
end
