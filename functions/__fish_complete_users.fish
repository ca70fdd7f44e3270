function __fish_complete_users --description 'Print user names, each with the full name'
    __shoal_accounts passwd | string replace -rf '^([^:]*):(?:[^:]*:){3}([^:,]*).*' '$1\t$2'
end
