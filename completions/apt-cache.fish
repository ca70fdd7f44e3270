__shoal_complete apt-cache '
    -n --names-only  Search only the names
    -f --full        Show whole records
    --installed      Keep to installed packages
    --recurse        Follow dependencies all the way
    search           Search the descriptions
    show             Describe packages
    showpkg          Show versions and relations
    showsrc          Describe source packages
    policy           Show where versions come from
    madison          List the available versions
    depends          Show what packages need
    rdepends         Show what needs packages
    pkgnames         List all names
    stats            Count what is in the cache
'
__shoal_complete apt-cache 'show\w*|policy|madison|r?depends' ':(__fish_print_packages)'
