__shoal_complete pnpm '
    -C --dir=DIR         Work in this directory
    -r --recursive       Work in every workspace
    -F --filter=         Work in matching workspaces
    -w --workspace-root  Work in the root of the workspace
    -g --global          Work on the packages of the machine
    install              Install the dependencies
    add                  Add a dependency
    remove               Remove a dependency
    update               Move to newer versions
    outdated             List packages that have newer versions
    list                 List installed packages
    why                  Say why a package is installed
    audit                Look for known vulnerabilities
    run                  Run a script
    exec                 Run a program from a package
    dlx                  Run a package without keeping it
    init                 Start a package
    link                 Use a package from a local directory
    patch                Change an installed package
    prune                Remove packages that nothing needs
    pack                 Make a tarball
    publish              Upload the package
    store                Manage the shared store
    config               Read or change settings
    ^(__shoal_node_list scripts)
'
__shoal_complete pnpm run '^(__shoal_node_list scripts)'
__shoal_complete pnpm exec '^(__shoal_node_list programs)'
__shoal_complete pnpm 'remove|rm|update|up|why|patch' ':(__shoal_node_list dependencies)'
__shoal_complete pnpm add '
    -D --save-dev       Record as needed for development
    -O --save-optional  Record as optional
    -E --save-exact     Record the exact version
'
__shoal_complete pnpm 'install|i' '
    --frozen-lockfile  Fail rather than change the lock file
    -P --prod          Leave out development dependencies
    --offline          Use only the store
'
__shoal_complete pnpm store ^add,path,prune,status
