function __fish_print_users --description 'Print user names'
    __shoal_accounts passwd | string split -f 1 :
end
