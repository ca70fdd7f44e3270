function __fish_complete_groups --description 'Print group names, each with its members'
    __shoal_accounts group | string replace -rf '^([^:]*):[^:]*:[^:]*:' '$1\t'
end
