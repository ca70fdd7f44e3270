function __fish_complete_group_ids --description 'Print group numbers, each with the name'
    __shoal_accounts group | string replace -rf '^([^:]*):[^:]*:([^:]*).*' '$2\t$1'
end
