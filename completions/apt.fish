__shoal_complete_apt apt
__shoal_complete apt '
    full-upgrade  Upgrade, removing packages if need be
    search        Search the descriptions
    show          Describe packages
    list          List packages
    policy        Show where versions come from
    depends       Show what packages need
    rdepends      Show what needs packages
    edit-sources  Edit the list of sources
'
__shoal_complete apt '' '
    showsrc  Describe source packages
    help     Show help
'
__shoal_complete apt 'show|showsrc|list|policy|depends|rdepends' ':(__fish_print_packages)'
__shoal_complete apt list '
    --installed        List those that are installed
    --upgradable       List those that have newer versions
    -a --all-versions  List every version
'
