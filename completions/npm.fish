__shoal_complete npm '
    -g --global         Work on the packages of the machine
    -w --workspace=DIR  Work in this workspace
    --workspaces        Work in every workspace
    --prefix=DIR        Work in this directory
    --registry=         Use this registry
    --loglevel=silent,error,warn,notice,http,info,verbose,silly  Choose how much to print
    --json              Write JSON
    --dry-run           Only say what would happen
    -f --force          Override safety checks
    -h --help           Show help
    install             Install packages
    ci                  Install exactly what the lock file says
    uninstall           Remove packages
    update              Move packages to newer versions
    outdated            List packages that have newer versions
    ls                  List installed packages
    explain             Say why a package is installed
    dedupe              Share more of the tree
    prune               Remove packages that nothing needs
    rebuild             Build packages again
    link                Use a package from a local directory
    audit               Look for known vulnerabilities
    fund                List ways to support dependencies
    run                 Run a script
    start               Run the start script
    stop                Run the stop script
    restart             Run the restart script
    test                Run the test script
    exec                Run a program from a package
    init                Start a package
    pkg                 Read or change package.json
    version             Raise the version
    pack                Make a tarball
    publish             Upload the package
    unpublish           Withdraw a version
    deprecate           Warn people off a version
    dist-tag            Manage the tags of versions
    owner               Manage who may publish
    view                Describe a package in the registry
    search              Search the registry
    docs                Open the documentation of a package
    repo                Open the repository of a package
    login               Sign in
    logout              Sign out
    whoami              Print your user name
    token               Manage access tokens
    config              Read or change settings
    cache               Manage the cache
    doctor              Check the installation
    root                Print where packages go
    help                Show the manual of a subcommand
'
__shoal_complete npm '' '
    i           The same as install
    add         The same as install
    remove      The same as uninstall
    up          The same as update
    upgrade     The same as update
    list        The same as ls
    info        The same as view
    why         The same as explain
    create      The same as init
    run-script  The same as run
'
__shoal_complete npm 'install|i|add|ci|update|up' '
    --omit=dev,optional,peer          Leave out these dependencies
    --include=prod,dev,optional,peer  Keep these dependencies
    --ignore-scripts                  Run no install scripts
    --legacy-peer-deps                Overlook peer dependencies
    --no-audit                        Skip the vulnerability check
    --no-fund                         Skip the funding notice
    --prefer-offline                  Trust the cache
'
__shoal_complete npm 'install|i|add' '
    -D --save-dev        Record as needed for development
    -O --save-optional   Record as optional
    -P --save-prod       Record as needed to run
    -E --save-exact      Record the exact version
    --no-save            Record nothing
    --package-lock-only  Change only the lock file
'
__shoal_complete npm 'run|run-script' '
    --if-present  Succeed when there is no such script
    ^(__shoal_node_list scripts)
'
__shoal_complete npm 'uninstall|un|remove|rm|update|up|outdated|ls|list|explain|why|rebuild|view|info|docs|repo' ':(__shoal_node_list dependencies)'
__shoal_complete npm 'ls|list' '
    --all     Show the whole tree
    --depth=  Go this deep
'
__shoal_complete npm 'exec|x' '^(__shoal_node_list programs)'
__shoal_complete npm init '-y --yes  Accept every default'
__shoal_complete npm publish '
    --access=public,restricted  Choose who may install it
    --tag=latest,next,beta      Publish under this tag
    --otp=                      Use this one-time password
    --provenance                Attest where it was built
'
__shoal_complete npm version '
    --preid=alpha,beta,rc  Name the pre-release
    --no-git-tag-version   Make no commit or tag
    ^major,minor,patch,premajor,preminor,prepatch,prerelease,from-git
'
__shoal_complete npm audit '
    --audit-level=low,moderate,high,critical  Fail from this severity up
    fix                                       Install versions that are mended
    signatures                                Check the signatures of packages
'
__shoal_complete npm config ^get,set,delete,list,edit,fix
__shoal_complete npm cache ^add,clean,ls,verify
__shoal_complete npm pkg ^get,set,delete,fix
__shoal_complete npm 'dist-tag|owner' ^add,rm,ls
__shoal_complete npm token ^list,create,revoke
