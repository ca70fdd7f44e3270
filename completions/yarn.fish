__shoal_complete yarn '
    --cwd=DIR   Work in this directory
    install     Install the dependencies
    add         Add a dependency
    remove      Remove a dependency
    upgrade     Move to newer versions
    why         Say why a package is installed
    info        Describe a package
    run         Run a script
    exec        Run a command
    dlx         Run a package without keeping it
    init        Start a package
    link        Use a package from a local directory
    unlink      Stop using it
    pack        Make a tarball
    workspace   Run a subcommand in one workspace
    workspaces  Work on all workspaces
    config      Read or change settings
    cache       Manage the cache
    ^(__shoal_node_list scripts)
'
__shoal_complete yarn run '^(__shoal_node_list scripts; __shoal_node_list programs)'
__shoal_complete yarn 'remove|upgrade|up|why|info' ':(__shoal_node_list dependencies)'
__shoal_complete yarn add '
    -D --dev       Record as needed for development
    -P --peer      Record as a peer
    -O --optional  Record as optional
    -E --exact     Record the exact version
'
__shoal_complete yarn install '--frozen-lockfile --immutable  Fail rather than change the lock file'
