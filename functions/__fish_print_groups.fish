function __fish_print_groups --description 'Print group names'
    __shoal_accounts group | string split -f 1 :
end
