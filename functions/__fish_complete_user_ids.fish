function __fish_complete_user_ids --description 'Print user numbers, each with the name'
    __shoal_accounts passwd | string replace -rf '^([^:]*):[^:]*:([^:]*).*' '$2\t$1'
end
